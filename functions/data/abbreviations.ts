import { list, replacements, set } from './notation.js';

/** Abbreviations with one likely expansion, those of ISO 20022 among them. */
export const ABBREVIATIONS = replacements(`
  abbr,abbrev=abbreviation accno,acctno=accountNumber accrd=accrued acct,accnt,acnt=account
  acctg=accounting accts=accounts ack=acknowledgement ackd=acknowledged actl=actual actn=action
  actv=active addl,addtl,addnl=additional addr,adr=address addrs=addresses adjmt=adjustment
  advc=advice agcy=agency aggr,agg=aggregate agmt,agrmt=agreement agt=agent agts=agents
  algo=algorithm alloc=allocation allwd=allowed amdmnt=amendment amnt,amt=amount amort=amortization
  amts=amounts anncmnt=announcement annot=annotation applctn=application approx=approximate
  apprv=approve apprvl=approval appt=appointment arg=argument args=arguments asgmt=assignment
  asmt=assessment assn=association attch,attchmt=attachment attn=attention attr,attrib=attribute
  attrs,attribs=attributes authn=authentication authz,authstn=authorization
  avail,avl,avlbl=available avg=average bal,blnc=balance bals=balances bday=birthday bdgt=budget
  benef,bnf,bnfcry=beneficiary bg,bkgd=background biz,bsns=business bkd=booked bkg=booking
  bldg=building blk=block bnk=bank brkr=broker brnch=branch btch=batch btn=button buf=buffer
  calc=calculation cand=candidate categ,ctgy,ctgry=category ccy,crncy,curcy=currency ccys=currencies
  cdt=credit cdtr=creditor certs=certificates cfg,cnfg=configuration chg,chng=change chgs=changes
  chk=check chnl=channel chq=cheque chrg=charge chrgs=charges clctn=collection clnt=client clr=clear
  clsg=closing cmd=command cmds=commands cmdty=commodity cmnt,cmt=comment cmpgn=campaign
  cmplt=complete cmpny=company cncl=cancel cnsnt=consent cnt=count cntct,ctct=contact cntnt=content
  cntr=counter cntrct=contract cntry,ctry=country coeff=coefficient cols=columns
  comsn,commn=commission cond=condition conn=connection conns=connections
  coord=coordinate coords=coordinates cpn=coupon cpty,ctpty=counterparty crd=card crdhldr=cardholder
  creds=credentials crt,cert=certificate csh=cash cshflw=cashflow ctrl=control ctx,ctxt=context
  ctxs=contexts cust,cstmr=customer custs=customers cxl=cancellation dbt=debit dbtr=debtor
  decl=declaration defn=definition denom=denomination deps=dependencies dept=department
  depts=departments desc,descr,dscr,dscrp,descrip=description descs=descriptions
  dest,dstn=destination dests=destinations dflt=default dict=dictionary dirs=directories
  disb,dsbrsmnt=disbursement dlr=dealer dlvry,dlv,deliv=delivery dmstc=domestic dob=dateOfBirth
  drv=driver dscnt=discount dt=date dtl=detail dtls=details dts=dates dttm,dtm=dateTime
  dup,dupe=duplicate dur=duration dvc=device dvdd=dividend edu=education eff,efctv=effective
  elem=element elems=elements elig=eligible empl,emp=employee encl=enclosure encr=encryption
  entp=enterprise env=environment envs=environments eqpt,equipt=equipment equiv=equivalent err=error
  errmsg=errorMessage errno=errorNumber errs=errors estd=estimated eval=evaluation evt,evnt=event
  evts=events exch,xchg=exchange excl=excluding exctn=execution expr=expression extn=extension
  exts=extensions fav=favorite favs=favorites fctr=factor fincl=financial fld=field flds=fields
  flg=flag fmt=format fname=firstName fnd=fund fnl=final freq,frqcy=frequency frgn=foreign frm=from
  frst=first func=function fwd=forward gnrl=general govt=government grp=group grps=groups grss=gross
  guar=guarantee hdr=header hdrs=headers hgt=height hldg=holding hldr=holder horiz=horizontal
  hrs=hours ident,idntfr=identifier idx=index img=image imgs=images incl=including incr=increment
  indiv,indv=individual initg=initiating initn=initiation inq=inquiry insp=inspection
  instd=instructed instg=instructing instl=installment instn=institution instrm=instrument
  intl=international intrbk=interbank intrmy=intermediary intrst=interest intvl=interval
  invc=invoice invstmt=investment invstr=investor issr=issuer itm=item jrnl=journal
  juris=jurisdiction lang=language langs=languages lbl=label lbls=labels lcl=local lctn=location
  ldgr=ledger len=length lgl=legal liab=liability lib=library libs=libraries lic=license lmt=limit
  lname=lastName locs=locations lvl=level lvls=levels maint=maintenance mbr,mmb=member mbrs=members
  mdl=model merch,mrch,mrchnt=merchant mfg=manufacturing mfr=manufacturer mgd=managed
  mgmt,mgt=management mgr=manager millis,msec,msecs=milliseconds mins=minutes mkt=market mktg=marketing
  mndt=mandate mnth,mth=month mnths,mths=months mrgn=margin msg,mesg=message
  msgs=messages mtge=mortgage mthd=method mthly=monthly mtrty=maturity natl=national
  nbr,num,nmbr,nr,no,nb=number ngtv=negative nm=name notif,ntfctn=notification notifs=notifications
  ntries=entries ntry=entry ntwk,nwk,ntwrk=network nums=numbers nxt=next ofcr=officer opng=opening
  opts=options ordr=order orgn=origin orgnl,orig=original
  orgtr=originator othr=other ovrd=override ownr=owner passwd,pswd,pwd,pw=password
  pct,perc,pcnt=percent pctg,pctage=percentage pg=page phn=phone pic=picture pics=pictures
  pkg=package pkgs=packages pkt=packet pkts=packets plcy=policy pmt,pymt,pmnt,pymnt=payment
  pmts=payments pnlty=penalty pnt=point posn=position prc=price prcg=processing prdct=product
  pref=preference prefd=preferred prefs=preferences prev,prvs=previous prfl=profile prio=priority
  prj,proj=project prods=products props=properties prsn=person prtfl=portfolio prtry=proprietary
  prvdr=provider prvt=private pstl=postal pties=parties pty=party purp=purpose qlty=quality
  qry=query qtr=quarter qtrly=quarterly qty,qnty=quantity qtys=quantities
  rcncltn,recon=reconciliation rcpt=receipt rcrd=record rcvd,recvd=received rcvr=receiver
  recip,rcpnt=recipient recv,rcv=receive reqd,rqd=required reqs=requests resp,rsp,rspns=response
  rfnd=refund rfrd=referred rgltry=regulatory rgn=region rjct=reject rltd=related
  rltnshp=relationship rmk=remark rmks=remarks rmng=remaining rmt,rmtnc=remittance rpt,rprt=report
  rptg=reporting rqst=request rslt=result rsn=reason rsrc=resource rsrv=reserve rtrn=return
  rvsl=reversal sched,schd=schedule schme=scheme scr=screen scties=securities scty=security
  secs=seconds seq=sequence sess=session shpmt=shipment shrt=short sig,sgntr=signature sndr=sender
  splmtry=supplementary src=source srch=search srcs=sources srv,srvr,svr=server std=standard
  stmt,stmnt=statement stmts=statements strd=structured strt=street sttlm,stlmt=settlement
  subj=subject subscr=subscription succ=success summ,smry=summary svc,srvc=service svcs=services
  sym=symbol sys=system tbl=table tel=telephone tgt,trgt=target thld,thresh=threshold tkn=token
  tkt=ticket tm=time tmpl,tpl,tmplt=template tmstmp,tstamp=timestamp tot=total
  tp,typ=type trf,trnsfr,xfer=transfer trk=track twn=town txn,tx,trx,trxn,trn,tran=transaction
  txns,trxs,txs=transactions txt=text tz,tmz=timeZone ultmt=ultimate uname=username unq=unique
  upd,updt=update usr=user usrs=users ustrd=unstructured vals=values vars=variables vchr=voucher
  veh=vehicle ver,vers,vrsn=version vldtn=validation vndr=vendor vol=volume vrfctn=verification
  vuln=vulnerability vulns=vulnerabilities wdrwl=withdrawal wgt,wt=weight whse=warehouse wk=week
  wkly=weekly wks=weeks wrk=work xpry=expiry xtrnl=external yld=yield yr=year yrly=yearly yrs=years
  admn=administration agrmnt=agreement
  appts=appointments attrbt=attribute atts=attributes bkup=backup btm=bottom calcd=calculated
  cntrl=control dyn=dynamic extern=external gtwy=gateway
  hdlr=handler mnfr=manufacturer notifn=notification
  pctile,pctl=percentile pmnts,pymts=payments qtrs=quarters rcpts=receipts
  recips=recipients resps=responses rpts=reports scrn=screen seqs=sequences sigs=signatures
  tbls=tables tmpls=templates uniq=unique usec=microseconds
  chars=characters verif=verification wkday=weekday xmit=transmit
  abbrv=abbreviation acctnum,acctnbr=accountNumber aggs=aggregations algos=algorithms
  amnts=amounts apprvd=approved arrv=arrival asgn,assgn=assign avgs=averages
  bdate=birthDate bkgrnd=background bllg=billing brdcst=broadcast calcs=calculations
  cfgs=configurations chnls=channels clm=claim clms=claims cmnts=comments cnts=counts
  conds=conditions crtd=created dattm=dateTime
  dlvr=deliver dsply=display elmt=element emplr=employer endpt=endpoint envt=environment
  excep,excptn=exception fmts=formats funcs=functions geom=geometry
  idxs=indexes insuff=insufficient iter=iteration
  lvg=leverage manuf=manufacturer mbrship=membership mname=middleName mgrs=managers
  mkts=markets mnthly=monthly nanos=nanoseconds nbrs=numbers parm=parameter parms=parameters
  pcts=percentages perf=performance precip=precipitation
  prereq=prerequisite prereqs=prerequisites projs=projects pwds=passwords qrtr=quarter
  rcvg=receiving recps=recipients regn=registration reln=relation rsrcs=resources
  rslts=results rsns=reasons rsvd=reserved rtng=routing shpg=shipping sltn=solution
  stddev,stdev=standardDeviation tgts=targets tkns=tokens tkts=tickets
  trnx,tnx=transaction unsub=unsubscribe unsubs=unsubscribes utils=utilities
  wdth=width wdw=window wrkflw=workflow xact=transaction xfers=transfers
  alg=algorithm algs=algorithms allocs=allocations evals=evaluations
  xref=crossReference xrefs=crossReferences acks=acknowledgements annots=annotations bkt=bucket
  blks=blocks btwn=between cnfrm=confirm ctrls=controls decls=declarations
  defns=definitions denoms=denominations dicts=dictionaries dups,dupes=duplicates exprs=expressions
  freqs=frequencies invtry=inventory kwds=keywords lics=licenses logprob=logProbability
  logprobs=logProbabilities mgmnt=management pgs=pages posns=positions probs=probabilities
  recalc=recalculate regd=registered reqmt=requirement scheds=schedules stmnts=statements
  subcat=subcategory syms=symbols tix=tickets tmout=timeout txid=transactionId
  txids=transactionIds vols=volumes wdl=withdrawal whs=warehouse xlat=translation
  dedup,dedupe=deduplication deduped=deduplicated
  acctng=accounting acknowl=acknowledgement acqr=acquirer addtnl=additional adjs=adjustments
  adjstmnt,adjmnt=adjustment advt=advertisement anniv=anniversary apprx=approximate
  assmt=assessment assgnmt=assignment authd=authorized autoneg=autonegotiation avlb,avbl=available
  bkpt=breakpoint bndl=bundle bnft=benefit borr,brwr=borrower brdr=border bttn=button busn=business
  calib=calibration cancl=cancel catg=category cdtrs=creditors chgbk,chrgbck=chargeback
  chkout=checkout chksum,cksum=checksum chld=child cmnd=command cnfrmtn=confirmation
  cnvrsn=conversion condn=condition confg=configuration crdt=credit crncys=currencies cstm=custom
  cvrg=coverage dbtrs=debtors delim=delimiter delims=delimiters dlvrd=delivered dpst=deposit
  drvr=driver dsgn=design dstrct=district durn=duration elgbl=eligible emplyr=employer
  emplye=employee enbl=enable enbld=enabled enrlmt=enrollment exmpt=exempt expln=explanation
  fgn=foreign fllw=follow fnctn=function fnds=funds fndg=funding fwdg=forwarding fwded=forwarded
  geoloc=geolocation gndr=gender grnt=grant guarntr=guarantor hndl=handle hndlr=handler
  hldgs=holdings hldrs=holders hsehld,hshld=household hstry=history imprt=import incmg=incoming
  indctr=indicator indvdl=individual infra=infrastructure instlmt,instlmnt=installment
  intf=interface iface=interface ifaces=interfaces intrnl=internal invcs=invoices itms=items
  jrny=journey jurisd=jurisdiction kwd=keyword kwargs=keywordArguments lmts=limits lnk=link
  lnks=links lngth=length lqdty=liquidity mchnt=merchant mdfd=modified mfd=manufactured
  mileg=mileage mnl=manual mntr=monitor mobl=mobile msmt=measurement mtrl,matl=material
  negot=negotiation nmbrs=numbers obsv=observation occurr=occurrence oprtr=operator optnl=optional
  ordrs=orders outstg,outsdng=outstanding ovrdrft=overdraft passw,psswd,pword,pwrd=password
  pblc=public pckg,pckge=package pgm,prgm=program pkup=pickup plnd=planned pltfrm=platform
  pmry,prmry=primary pndg=pending prfx=prefix prncpl=principal prsnl=personal prtnr,ptnr=partner
  prvdrs=providers pstg=posting pwr=power pyld=payload pyee=payee rcncl=reconcile rcrds=records
  rcrng=recurring rdy=ready refnd=refund rqmt=requirement rqstr=requester rqstd=requested
  rsvn=reservation rtrns=returns rvw=review rwrd=reward sbmt=submit scdry,scndry=secondary
  schdl=schedule sctn=section sgmt=segment shpr=shipper shpmnt=shipment shrs=shares slctd=selected
  spcl=special spd=speed spplr,splr=supplier stngs=settings sz=size tmplts=templates tmstp=timestamp
  tmzn=timeZone tnnt=tenant trckng,trkg=tracking trmnl=terminal trnsctn=transaction txbl=taxable
  unavail=unavailable unkwn,unknwn=unknown updtd=updated usrnm=username vehs=vehicles
  verifs=verifications vld=valid vsbl=visible wdrl,wthdrwl=withdrawal whldg,wthldg=withholding
  whsl=wholesale wkend,wknd=weekend wllt=wallet wrkr=worker wrnty=warranty xchng=exchange
  xcld=exclude sffx=suffix qstn=question
`);

/** Abbreviations with several readings, so that only the author can write them in full. */
export const UNCLEAR_ABBREVIATIONS = set(`
  abs acc accel acq addt adj adm adv aff ans appl appr assoc asst aux bene brd cfm cls cmp coef col
  coll comm comp conc conf cons cont conv corp corr cov cr cred ctl cum cur curr cvg decr def del
  dep diag diam dif dir disp dist distr div docu dsc elec elev emb emer enc enr ent environ equ esc est
  evid exc exe exec exp ext fac fin fn frac gen geog hist hosp ht imm imp impr ind indx inf init
  ins insr inst instr intr inv invt irreg lim loc mand mbrshp mem meth mgn mod mtg mult neg neut nom
  obs occ op oper opn ord orga oth perm perms pers pol prd pres pri prim princ priv prob proc prod
  prof prog prot prov prty pub pur purch qual rcd rec recs recur reg rej rem rep repl req res resv
  ret rev rgt rtn sav sch scor sec seg sel sev shp stor subs sug supp susp temp tgl tmp tol
  trans transp ts uti util vac val vec vel vert vis viz vul wid
  accr affil benf canc capt collat commis consol deduc delinq depr distrib
  insur lev liq mtch oblig outst overd prem redemp reimb remitt settl subsc transac withdr
  accep accom accum acti addi addit agr alph amen ann anon appro apv assig attrb autho
  benefic bkr categs cel cha circ classif coeffs colls comms compl concat condit confs conso
  constr contr contrib coun crit cumul decrem defs dem depo depre deriv det determ
  dims dists dst dupl ecom ecomm elim emerg engr enviro estab evap execs
  expir explan exter fam fil hier inc indep indic infl integ irrev
  loca locn manu mech mfgr mun nomen objs occup ofs oppty optn opty
  orth outb overr pred preds procs pts quals quant recomm refd regs reinv
  relat repls reps reser resi resol restr revs ser serv simul soc struc
  subm subtot suff surch techn tempr terr trad transl trig unav unk unkn
  usg valn veri vid vill volat xfr
  asm cfgr cmpt coupn decomp impl nrm ovr pkey prefx sep skey stk trm unalloc unconf
  mo mos abbrd accred acqs activ addn advs affl agre altern analyt applic approv appx arrang assem
  authent bkng brok calcul canceln capac certif charg clas collec commod communic compet compens
  compr condi confid consid constit consum contin convers corresp covg cmpl criter curren cyc decis
  declar dedn defl deleg deprec depos desig determin direc disbur discl discr discon distrb divs
  docum domic eligib endors enrl entl escal establ estim exper expt expdt extr facil finan forec
  fract fulf fundg gener geogr identif illus immed implem increm indem infor inher initl inj inspec
  instit instrs instruc integr intens interm interp justif legisl lifecyc lmtd locat mainten matur
  memb messg migr modif mortg multip negat operat opp opps optim organiz partic particip
  pharm pkng popul poss practic prec prelim prcs prds presc prms procur proh promot propos
  prosp purchs qualif quar recd recep recog recov redem redir reduc regul reimburs relev remed
  resched reserv resid respons retr retrans revers rsv satis sbscr secur selec sens seqn settlem
  signif simil specif statem stip strat strg subscrip subseq subst suppl supv surv synth terminat
  toler transf transm trav treas underw univ unrec valu variab verific volun warr withh xtra cnv cvt
  evl prm prp rte typs wrn trunc phys regist meas ques
`);

/** Words that a description may show to be cut from a longer word, or to be initials. */
export const WORDS_OR_CLIPPINGS = set(`
  arch bus cal cat con coup den disc lab mat med mob nat par pat pen pop pro proto quart
  rad rat sat stat ten part mid cop
  char dim
`);

/** Listed abbreviations with other readings. Their expansion is advised only if a description has it. */
export const OFTEN_READ_OTHERWISE = set(`
  adr agg atts cand cdt clm cmt cntr cond coord cpn crd crt dbt decl drv dtm dup eff
  empl emp encl encr estd eval ident incr insp instl iter lcl lic mdl merch nm orgn perc pg pnt prc
  pty pw recip recon rmt rsp scr sig sigs srv std strt succ sym tm tp tpl trk trn upd ver vers vol wt
`);

/** With one of these, `desc` is the direction of a sort. */
export const SORTING_WORDS = set('sort order');

/** After one of these, as at the start of a name, `num` counts what follows. */
export const BEFORE_A_COUNT = set('min max minimum maximum total avg average expected default');

/** Beside one of these, `tx` is a transmitter. */
export const RADIO_WORDS = set(`
  rx power packet packets frames gain antenna frequency bandwidth bitrate bps kbps mbps dbm dropped
`);

/** The short words that a term may contain: "cost of sales", "execution ID". */
export const LINKING_WORDS = set('of to id on');

/** A phrase with one of these is part of a sentence, whose initials match by chance. */
export const FILLERS = set(
  'the this that these which for with from are was has when will can not its',
);

/** Each is a whole word in French, German, Dutch, Italian, Portuguese, Spanish or Swedish. */
export const WORDS_ELSEWHERE = set(`
  algo amt ans bal col cons cont cur del dir dur elem ent est fin gen lang mem mod neg no nom op
  ord perc pers perm pic prim prod prov recv rem res ret sec seg sel sig tel temp tot trans typ util val vel
  ver vers vert vol infra mo ques
`);

/** These are abbreviations even with a word joined to them (`custid`). Others are there by chance. */
export const JOINED_ABBREVIATIONS = list(`
  acct addr amt avg bldg ccy cnt cust dept desc dest env err grp idx img lang len mgr msg nbr num
  no pct pmt prev pwd qty seq src svc trx txn txt usr attr calc cfg cmd ctx mgmt pkg stmt sys tx
  dupe unsub
`);

/** What may follow one of those in the same word. Other words are mostly part of a brand. */
export const JOINED_WORDS = set(`
  id name type code date time number status key value file path list line text size count length
  amount balance total rate price level group page user data body field item label title link mode
  state order limit hash token source message version paid due byte fee info
`);

/** Initials or a clipping with a common noun joined to them: `ldate`, `remdate`, `qid`. */
export const SHORTENED_COMPOUND =
  /^(?:[b-df-hj-w]|conf|dev|exp|ext|loc|pub|rec|reg|rel|rem|req|res|sec)(?:ids?|date|time|name|type|status|code|file|count|key|value|password)$/;

/** How an English word may start and end. `qse` and `ecp` can only be spelled out. */
export const SPEAKABLE =
  /^(?:[^aeiouy]?|[bcfgkps]l|[bcdfgkptvw]r|[cgkprstwz]h|s[ckmnpqtvw]|[dt]w|kn|ps|s[cpt]r|[cpst]hr|spl|sch)[aeiouy](?:.*[aeiouy])?(?:[^aeiouy]?|([^aeiouy])\1|[hlnrw][^aeiouy][ht]?|c[hkt]|[gpst]h|[fpsx]t|m[bnp]|s[kmp]|ght|tch|gn|tz)s?$/;

/** The words of two letters, with numerals, sizes and the particles of other languages. */
export const SHORT_WORDS = set(`
  ad am an as at be by do ex go he hi id if in is it me my no of oh on or re so to up us we
  ii iii vi xl xs xxl xxs da de di du el en et la le zu
`);

/** A letter that starts a name is short for a word, as in `bName`, unless it is one of these. */
export const LETTERS_AS_WORDS = set('a e h i k m o q u v w x y z');

/** After these, and anywhere but at the end of a name or before `of`, `no` is the opposite of yes. */
export const BEFORE_PLAIN_NO = set('yes or is vote votes answer say');

/** Common at the end of a name (`orderRef`, a link's `rel`), and unclear at its start (`refDate`). */
export const UNCLEAR_MODIFIERS = set('ref rel');

/** As a whole name, JSON Web Keys and Signatures fix these. */
export const COMMON_ALONE = set('alg');

/**
 * What an API's readers can be expected to know: the everyday terms of a trade, the fields of
 * protocols, official identifiers, and the names of brands and standards.
 */
export const ACCEPTED_ABBREVIATIONS = list(`
  id ids memo email info max min app apps admin config doc docs faq fax promo spec meta geo ok lat
  lon gt lt gte lte xx nsfw dnd hr pr xp vr mr mrs ms dr phd vs am pm tv vip qr pin otp totp mfa sms
  mms rsvp ceo cfo cto hq diy

  rtp sct sdd avs iin mcc pep mic npv dti mtd qtd ttm sca ais pis piis psu tpp aspsp aisp pisp cbpii
  dcc dba sic tin rma hs roas
  iban bban bic sepa swift ach aba rtgs chaps bacs eft atm pos pan cvv cvc cvn csc emv bin
  nfc pci dss kyc kyb aml fx apr apy aer ear vat gst hst pst lei isin cusip sedol figi ric etf nav
  otc ipo roi irr ltv ebit ebitda eps ytd gaap ifrs fatca crs psd fdx psp bnpl ecb imf libor sofr
  euribor llc ltd plc duns naics usd eur gbp chf jpy cad aud nzd cny inr sek nok dkk pln czk huf
  mxn brl zar sgd hkd btc eth nft sku upc ean gtin gln isbn issn asin mpn msrp rrp vin iata icao eta
  etd crm erp sla kpi gdpr ccpa pii hipaa coppa cpc cpm cpa ctr cpv utm seo eu uk us usa un ups usps
  dhl

  api url uri urn iri uuid guid ulid oid http https ftp ftps sftp ssh ssl tls mtls tcp udp icmp dns
  dhcp smtp imap pop snmp ntp ldap ldaps ip ipv snmpv tlsv sslv cvssv cidr nat vpn vlan lan wan mac
  asn bgp mtu ssid fqdn tld cdn www html xhtml xml xsd xsl xslt json yaml csv tsv pdf rtf css js svg
  png jpg jpeg gif tiff bmp mp mpeg zip mime utf ascii rss rest soap rpc grpc wsdl mqtt amqp sdk cli
  ui ux os ios cpu gpu ram ssd hdd usb io iops vm db sql acl rbac iam sso saml oauth oidc scim jwt
  jwk jwks jws jwe pkce cors csrf xss csp hsts rsa dsa ecdsa aes sha md crc hmac pgp gpg pem der
  pkcs pfx pki ca csr crl ocsp hsm kms sni dkim spf dmarc mx cname ttl etag cve cvss cwe iso rfc
  ietf ansi ieee nist fips utc gmt gps gis wgs ai ml llm ocr nlp tts aws gcp vpc uid pid xmlns nbf
  psk ntlm npm php scss scm ws rtc vtt srt fcm apns gtfs dc rx mnc tbd webAuthn abTest sdhc dscp svn
  cvs nvd srs mdn hlr gs1 ne nw se sw rdns 2fa tba tmdb tvdb imdb pfs gbr crn mrz nps ghg bpm mpg
  ppm iot sim imei imsi iccid msisdn gsm sip pstn dtmf ivr voip rfid led lcd cc bcc href hd sd uhd
  hdr dvd cd hls dash rtmp rtsp drm aac fps dpi ppi rgb rgba cmyk hsl px pt kb mb gb tb pb kib mib
  gib bps kbps mbps gbps hz khz mhz ghz kg mg lb lbs oz km cm mm ft sq sqft sqm mph kph kmh kw kwh
  mw mwh wh rpm psi ns nth

  org orgs alt auth repo repos param params stats sync async diff dev demo intro bio tech ops pre co
  sub multi regex exif iana isp ipc ipam isrc orcid icd arn ami ecs eks sqs sns rds ebs vcpu vnet
  nic tty gid uptime rssi cta iat iss jti acr amr azp kty crv jku x5c x5t x5u sts dtd jsonp mtime
  ctime stdin stdout stderr gzip wav flv webm avi mov docx xls xlsx pptx nacha fedwire ofac cds irs
  ohlc cfi nace esg ira hsa fsa pix upi spei ted tef ifx ofx qif camt pacs fapi ciba dpop eidas qwac
  fido 3ds tds acs mpos moto fca fdic finra hmrc paye wip cod fob ddp edi gds nhs npi ndc cpt fhir
  dna rna bmi ecg icu ppe gpa cv lms cms b2b b2c p2p saas dsl adsl wlan wpa wep bssid dnssec ptr soa
  ipsec ike ospf vrf nfs smb iscsi lun raid sas san nas tpm bios waf ddos dlp mdm vnc rdp dom xpath
  jsx mdx gql dsn jdbc odbc etl olap cdc ci sdp tcpip xmpp irc mqtts wss wkt epsg srid osm bbox poi
  eq neq nin asc yml apn ics ogg webp mjpeg hdmi upnp igmp axfr tsig nsec aaaa arp eap ble oem qos
  qps rtt idp upn udid idfa eula vnic msi vcs lfs tmpfs amd gpx wms wmts oclc loinc dicom hcpcs fda
  epa nfl nba mlb nhl ncaa nasa noaa cctv asap payg epos sme isv iec ecu wltp esrb mpaaRating mccmnc utxo rfp ccd
  ppd cio coo mifid emir sftr aifmd ucits reit qsr ofsi pld cra bsa ctf fop isa sipp rrsp tfsa
  mon tue thu fri jan feb jun jul aug oct nov dec ab abc xyz xy aa aaa pValue rSquared fStop tShirt
  cName gSuite mTls kNearest nGram dKim vCard vCpu vNet iFrame dn tib hiRes amz xxx mmm
  txtRecord srvRecord robotsTxt usdt usdc bnb bch bsv ltc xrp xlm ada sol dai evm erc abi bip defi
  dex cex xpub fatf mtf aid arpc dukpt zpk pvv mit neft imps frb imad omad chips rck boc rtr mom wow
  roe roa peg capex opex fha hoa piti arm fico tila respa glba fcra udaap cpi gdp gnp boe fed esma
  eba bis cftc finma eip efs elb alb nlb aks gke gcs gcr ecr acm hpa rp tos nmi dcr jarm rar mtan
  cbu curp nip bvn nuban eori vies npp osko ibft mpan mprn dnis ani lrn cnam lata npa nxx tcr dlr
  uac uas sbc pbx acd rcs ussd smpp sdh ixp lac rsrp rsrq idn rtl ltr toc afk wc cNonce llms vllm
  discNumber plugIns tues thur thurs gov ecpm dav poe doddFrank k8s opa iac noOp oom hp bhp ev hvac
  uv ph dbm mah mpge kva kcal mmhg fr sv cs zh pc gp hl7 nuGet dh secCode cHash sHash pubDate ssdp
  nmr cpp tnCs fi mt sp mi jid mbid sgid pubKey sysadmin graphQl noSql dRep activityPub transFat
  encType dstOffset isDst gmail regexp geoIp fifo lifo sbom mcp jit aka obd ifta evse ocpp hdop vdop
  pdop aqi udh rscp bcch cik nzbn dpa ubl iab cpe esn lldp nhtsa taric ioss vatin futa suta fica
  cusips wns msa ccpc cql kql hcl ldif dect ssr ssg spa pwa cwd rps tps rpo rto slo sli lcp smpte
  mpd ppv avod svod fba fbm fcl ltl ftl teu pod hts eccn ncci drg hmo ppo ehr emr ccar cecl sox ssae
  tcfd lbo spac rsi macd ens ipfs

  nqn iqn nvme gnu ibm sap misc infos diffs cpus vlans uids macs cves ons amex jcb bbc hsbc bbva
  ubs rbs anz dbs tnt gls sbb nyse nasdaq cme cboe lse asx tsx ftse dax msci dtcc faqs ttf otf woff
  eot heic avif aiff flac midi mkv tar epub odt ods ppt toml ini cbor ndjson jsonl jvm jdk jre gcc
  cgi ajax crud ide gui iis nginx wifi vga dvi pcie sata scsi uefi numa cuda tpu fpga ecc ecdh eddsa
  gcm cbc pbkdf hotp spn ntfs caa naptr tlsa sshfp ptp gre vxlan mpls ppp pppoe gpt rag nlu asr stt
  ssml vad lora gguf onnx uae eea emea apac latam nato gitRef headRef baseRef altText responseAlg
  signingAlg encryptionAlg algValues dsRecord latLng

  lng po doi ds ascDesc midMarket midPrice midRate refType refName encValues encryptionEnc
  tppMessage tppMessages psuId psuData psuMessage psuAuthentication scaStatus scaMethod scaMethods
  scaRedirect hsCode hsCodes jose cose spdx ipmi vram rdap cdma lacp cldr csi imds fft ohlcv sse jql
  rf dm dj motd dag elo lti rtk pps imu oob snp imo ico bei blik elv xbt stx eos trc bep avax doge
  busd weth wbtc beth usds xmr zec xtz nsx
  au nz jp sg za ie si og lisa jisa osx sasl otlp mbox bpay tusd usdp wbeth ncbi iswc secp htu htm
  xmin xmax ymin ymax zmin zmax yyyymmdd yyyymm yymmdd yymm mmyy mmyyyy ddmmyyyy mmddyyyy
  xbox ecma ogc ekg ogv ebpf pdfa xsrf xsi xbrl fpml ebics bzip zstd qemu ndef ctap refId refIds

  arpu aum cagr cogs dcf dso fcf fmv gmv mrr noi roic twr wacc ytm ytw pnl upnl rpnl tvl vwap twap
  nbbo bbo fok oco dvp lgd rwa npl dpd heloc ccj ubo vrp vop odfi rdfi nsf dda mdr cnp rrn arqc ksn
  tvr cvm dpan fpan cavv eci uetr ibnr eob flsa fmla fte pto wht plu rfq awb pnr scac sscc gvwr eld
  dek mttr ttfb yoy qoq rrule vasp acats ath atr bol bom cdd cdr cfd cit cof edd ema emi fbo gtc gtd
  ioc ipn iv mmr pmi stan tid ucaf vpa vrn xid ebt mpaa acat ote cva sma wma adx dca hwm mtm csat
  hrv mtta idv hpp pik sfdr saq isic gvw dcv sog cgpa

  sid wkn nsin acn apca isr besr aeat dni nif ruc rut cuit psc utr usi upic smsf paygi fbt tpar vrm
  ulez roid udrp tmch rgp ncoa mvv dpv npdes rcra tsca kem mjml tva nces
  etc ispb jks cbx cbz cbr xz tgz apk ipa dmg deb dwg dxf stl kml kmz mobi wmv eml crlf
  hnsw ivf sqrt lhs rhs thc thca cbd cbda cbg cbn rtcp srtp srtcp dvr epg ddl cte htlc psbt nextGen
  fNumber fStop nLockTime nSequence nVersion gpay mmio fdv
`);
