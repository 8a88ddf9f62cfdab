// The words by which a name or a description shows an amount of money.

import { list, set } from './notation.js';

export const MONEY = set(`
  price prices fee fees cost costs salary wage wages revenue revenues subtotal income earnings profit
  expense expenses fare cash funds money payout refund refunds surcharge cashback rent proceeds msrp
  ebitda ebit liabilities receivables payables reimbursement reimbursements repayment repayments
  notional tuition royalty royalties remuneration arrears pnl installment instalment chargeback worth networth
  salaries profits costbasis marketcap capitalization capitalisation turnover postage gratuity copay stipend
  goodwill capex opex mrr gmv aum tvl vwap payroll alimony overpayment underpayment prepayment downpayment
  paycheck payslip severance honorarium coinsurance copayment cogs nopat takings winnings overspend
`);

/** Money, unless something shows that they measure another thing. */
export const AMOUNTS = set('amount amounts amt balance balances tax taxes');

/** Money with one more sign of it. */
export const OFTEN_MONEY = set(`
  total charge charges debit debits payment payments deposit deposits withdrawal withdrawals premium principal
  budget spend spending spent tip tips shipping debt equity assets asset liability pay deductible sales savings
  dividend dividends contribution contributions disbursement disbursements expenditure expenditures deduction
  deductions loans paid unpaid due overdue payable receivable owed owing outstanding donation donations
  collateral overdraft freight commissions discounts purchases depreciation penalty
  penalties duty duties compensation pension rebate inflow inflows outflow outflows cashflow valuation
  investment investments capital insurance escrow losses gains refunded charged billed invoiced nav net gross
  debts accruals withholding withholdings borrowings reserves provisions impairment writeoff subsidy
  garnishment garnishments remittance outlay upkeep surplus deficit shortfall retainer levy
`);

/** Money with two more signs of it, or after a word of `FINANCIAL`. */
export const SOMETIMES_MONEY = set(`
  value sum limit credit discount interest commission vat bonus loss gain bid ask allowance cap
  margin reward benefit adjustment exposure received sent available pending
`);

/** These show that the word after them is about money: `creditLimit`, `marketValue`. */
export const FINANCIAL = set(`
  grand sub order invoice cart basket bill billing monetary market face book asset portfolio loan mortgage
  credit overdraft purchase sale transaction transfer insured insurance declared customs tax vat discount
  profit realized unrealized realised unrealised net gross accrued capital account currency dollar charged owed
  billed invoiced refunded interest commission funding contract deal trade position par nominal surrender
  redemption appraised assessed vested unvested residual salvage coupon voucher claim benefit holding holdings
  taxable accrual
`);

/** These leave open what a value, a sum or a limit is of. Any other word says so itself. */
export const NEUTRAL = set(`
  total current previous original initial final daily weekly monthly quarterly annual yearly available
  remaining estimated expected actual cumulative cum average avg min max minimum maximum best line
`);

/** In a description, these speak of money. Words such as "order" and "account" do not. */
export const SAID_OF_MONEY = set(`
  currency dollar dollars monetary tax taxes vat interest credit discount commission invoice loan balance
  discounts purchases payment payments charges deposits debt principal premium savings dividends
  mortgage debts spending funding cashflow equity escrow withheld withholding accruals depreciation
  debit taxable bounty paydown paydowns withdrawals loans dues disbursements prepayments
`);

/** Beside a number with one of these in its name, a `total` is money. */
export const SIGNS_OF_MONEY = set('price fee fees cost subtotal amount balance tax vat discount');

/** Beside one another, these are the prices of a candle in a chart. */
export const CANDLE = list('open high low close');

/** At the end of a name, these leave an amount an amount: `priceMin`, `feesYtd`. */
export const ASIDES = set(`
  min max minimum maximum low high from to avg average mean median sum total value limit threshold
  adjustment difference remainder ytd mtd ttm h d in out gt gte lt lte
`);

/** So do a period, as in `salesYear2` and `balance3m`, and a part. A `taxYear2` is a year. */
export const PERIOD_OR_PART =
  /(?<!\btax)(?: (?:(?:year|month|quarter|q|fy) \d+|\d+ (?:[wmy]|days|weeks|months|years)|(?:last|this|previous|prior|current|next) (?:year|quarter|month|week)|other|portion))+(?: sum| total)?$/;

/** In these media types a number is its digits, which nothing rounds. */
export const TABLE_OF_TEXT = /^text\/(?:csv|tab-separated-values)/;

export const CURRENCY_NOUNS = set('currency ccy');

/** As the last word of a name, these are its unit: `volumeUsd`. */
export const CURRENCY_UNITS = set(
  'usd eur gbp chf jpy aud nzd sgd hkd inr cny brl mxn sek nok dkk pln zar dollars euros cents pence',
);

/** Before `cost`, these make it a measure of work. */
export const COMPUTATIONS = set('query path route edge cpu memory point points mana');

/** Just before an amount or a balance, these make it a measure of something else. */
export const OTHER_MEASURES = set(`
  point points miles loyalty hour hours days leave vacation timeframe white color colour
  audio stereo blur rain snow precipitation volume weight memory cpu data usage
  entitlement quota ingredient nutrient serving dose pollutant emission stock inventory scroll zoom sold
  token tokens share shares energy fuel water time
`);

/** `priceToEarnings` and `costOfCapital` are ratios, as are odds, and micros are whole. */
export const NAME_OF_OTHER_MEASURE =
  /\bto (?:book|earnings|sales|income|value|equity|cash)\b|risk premium|cost of (?:capital|equity|debt)|\b(?:micro|odds)\b|\b(?:error|time|retry|token|memory|privacy) budget|rewards? balance/;

/** In an object with such a name, an amount or a value is a measure, a quantity or a rate. */
export const HOLDER_OF_OTHER_MEASURE =
  /\b(?:weight|length|width|height|dimensions?|distance|duration|(?:sub|tax|vat|interest) rate|ingredient|(?:stock|inventory) (?:location|entry|level|log|movement|count))$/;

/** Nobody needs the exact digits of these, whatever their format. */
export const PHYSICAL_MEASURES = set(
  'width height length depth weight distance temperature speed altitude latitude longitude',
);

/** A name in one case may join these to the words before: `relayfee`. */
export const JOINED_MONEY = /...(?:fee|price|amount|balance)$/;

/** After one of these, a `commission` or a `discount` is no rate. */
export const TOTALS = set('total cum cumulative');

/** Anywhere in a name, or in what a description opens with, these show a proportion. */
export const PROPORTIONS = set('percent percentage percentual pct ratio factor multiplier bps');

/** A name or a description that is about one of these is of something else than money. */
export const NOT_MONEY = set(`
  rate rates number count quantity qty weight size length score index level points hours days time date year
  duration period probability id identifier type code precision decimals digits scale exponent
  sat sats satoshi satoshis wei micros months years version status
`);

export const UNIT_NOUNS = set('unit units uom');

/** In or beside one of these, an amount is how much may be used. */
export const ALLOWANCES = set('entitlement quota loyalty');

/** Terms of trading and lending whose last word alone may be anything. */
export const TERM_FOR_MONEY =
  /\b(?:(?:initial|maintenance|variation|position|orders?) margin|(?:buying|purchasing) power|(?:exec|settlement|entry|exit|inventory) value|(?:un)?reali[sz]ed (?:pl|gain loss)|fee .*fixed (?:part|min|max)|(?:minimum|monthly|down) payment|(?:hourly|bill|billing|pay|nightly) rate|stop loss|(?:stop|last|avg|limit|bid|ask|mark) px|total (?:assets|equity|debt)|(?:direct|loan) amorti[sz]ation|(?:init|maint) margin|value locked|price target|lifetime value|clv|total taxable|(?:discount|total|value) in (?:\w+ )?currency|accounts (?:payable|receivable)|(?:fixed|current|net|intangible) assets|(?:working|share) capital|cash flow(?: \w+ing)?|(?:usd|eur|gbp) volume|(?:used|available|isolated) margin|(?:payables?|receivables?|liabilities|premiums|investments|expenses|earnings|income|fees|taxes|loans|debt|deposits|dividends|borrowings) (?:(?:paid|received|written|earned|reserves) )?value|(?:monthly|annual|yearly|average|lifetime) (?:\w+ )?spend(?:ing)?|(?:average|avg) ticket(?: size)?|(?:earnings|dividends?|book value|cash flow) per share)$/;

export const OPENS_AS_MONEY =
  /^(?:\w+ ){0,5}(?:(?:monetary|dollar|currency|financial) (?:value|amount)|(?:sum|amount|value) of (?:money|funds)|carrying (?:value|amount)|prices\b|price data|(?:gross|net) sales$|profit (?:and|or|&) loss|(?:purchase|withdrawal|deposit|payment) \w+ed amount)\b/;

/** As a value of `feeType`, this says that `fee` may be a rate. */
export const PERCENTAGE = /percent/i;

export const TWO_DECIMALS = /\b(?:2|two) decimal (?:places|points)/;

/** In a description or a name: "in cents", "in the smallest currency unit", `amountCents`. */
export const IN_MINOR_UNITS =
  /(?:\bin |\b(?:integer|units) of |\()(?:(?!per |or )[a-z']+ ){0,3}(?:cents|pence|pennies|minor (?:currency )?units?|smallest (?:currency unit|unit of (?:\w+ )?currency))\b|^[a-z ]+ (?:cents|pence)\n/;

/** Even a number of cents may then have a fraction. */
export const SAYS_FRACTION =
  /\b(?:fraction\w*|decimals?|float\w*|average|avg|mean|median|deviation|unit (?:price|cost)|(?:price|cost) per|per (?:unit|share|diem))\b/;

/** The opening gives the unit, and it is no currency. */
export const IN_OTHER_UNITS =
  /(?:\bin |\bas an? |\()(?:(?!per )[a-z']+ ){0,2}(?:percent(?:age)?|%|smallest units?|satoshis?|wei|credits|micros|points|tons|tonnes|(?:kilo|milli)?grams|lit(?:re|er)s|(?:milli)?met(?:re|er)s|inches|pixels|[kmg]?bytes|seconds|minutes|hours|days|[kmg]wh|[km]?g|ml|km|mm|[kmg]b)(?![a-z])|\b(?:consumption|compute|capacity) units?\b|\bnumber of minor units\b|\bmultiplied by \d|^(?:the |an )?integer\b(?!.*(?:cents|minor))|(?<!basis )\bpoints\b/;

export const IN_A_CURRENCY =
  /(?:\bin |\()(?:(?:us )?dollars?|euros?|usd|eur|gbp|(?:[a-z']+ ){0,3}currency)\b/;

/** What is measured: the "free memory" of "amount of free memory", but nothing in "amount of the order". */
export const OF_A_SUBSTANCE = /^of (?!(?:the|an?|this|each|all|any|your) )(\w+(?: \w+){0,2})/;

export const MONEY_FORMATS = set('money currency');

/** Where a description mentions a percentage, one of these is a rate. */
export const LEVIES = set('tax vat discount interest commission');

/** With one of these formats, an author says that the digits of the fraction matter. */
export const EXACT_FORMATS = set('decimal bigdecimal big-decimal money');
