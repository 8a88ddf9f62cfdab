import { list, replacements } from './notation.js';

/**
 * Abbreviations with one likely expansion. One that is also a word (`cat`, `pass`) or has
 * several readings (`res`, `auth`, `comp`) is left out, so that the suggested name is right.
 */
export const ABBREVIATIONS = replacements(`
  abbr,abbrev=abbreviation accno,acctno=accountNumber acct,accnt,acnt=account accts=accounts
  ackd=acknowledged actn=action actv=active addl,addtl,addnl=additional addr,adr,addrs=address
  adj,adjmt=adjustment agmt,agrmt=agreement agt=agent algo=algorithm alloc=allocation
  amnt,amt=amount amts=amounts annot=annotation apprv=approve approx=approximate appt=appointment
  arg=argument args=arguments assn,assoc=association asgmt=assignment attr,attrib=attribute
  attrs,attribs=attributes attch,attchmt=attachment attn=attention authn=authentication
  authz=authorization avail,avl,avlbl=available avg=average bal,blnc=balance bals=balances
  bday=birthday benef,bnf,bnfcry=beneficiary bg,bkgd=background biz=business bkg=booking
  bldg=building blk=block bnk=bank brnch=branch btn=button buf=buffer calc=calculation
  categ,ctgy,ctgry=category ccy,crncy,curcy=currency ccys=currencies cdt=credit cdtr=creditor
  cfg,cnfg=configuration chk=check chnl=channel chq=cheque chrg=charge chrgs=charges clnt=client
  clr=clear cmd=command cmds=commands cmnt,cmt=comment cmpny=company cmplt=complete cncl=cancel
  cnt=count cntrct=contract cntry,ctry=country coeff=coefficient cond=condition conn=connection
  conns=connections coord=coordinate coords=coordinates cpty,ctpty=counterparty cred=credential
  creds=credentials crt=certificate ctrl=control ctx,ctxt=context cust,cstmr=customer
  custs=customers dbtr=debtor decl=declaration defn=definition dept=department depts=departments
  desc,descr,dscr,dscrp=description dest,dstn=destination dflt=default dlvry,dlv=delivery
  dob=dateOfBirth drv=driver dscnt=discount dtl=detail dtls=details dttm,dtm=dateTime
  dup,dupe=duplicate dur=duration dvc=device eff,efctv=effective elem=element elems=elements
  elig=eligible empl=employee encl=enclosure eqpt,equipt=equipment err=error errs=errors
  errmsg=errorMessage estd=estimated evt,evnt=event evts=events exch,xchg=exchange excl=excluding
  expr=expression extn=extension fav=favorite favs=favorites fld=field flds=fields flg=flag
  fmt=format fname=firstName freq,frqcy=frequency frm=from func=function fwd=forward govt=government
  grp=group grps=groups hdr=header hdrs=headers hgt=height hist=history hrs=hours
  ident,idntfr=identifier idx=index img=image imgs=images incl=including incr=increment
  indiv,indv=individual instl=installment intl=international intrst=interest intvl=interval
  invc=invoice itm=item jrnl=journal lang=language langs=languages lbl=label
  len=length liab=liability lic=license lmt=limit lname=lastName lctn=location
  lvl=level maint=maintenance mbr=member mbrs=members mdl=model merch,mrch,mrchnt=merchant
  mfg=manufacturing mfr=manufacturer mgmt,mgt=management mgr=manager mkt=market mktg=marketing
  mndt=mandate mnth,mth=month mnths,mths=months msg,mesg=message msgs=messages mtg=meeting
  mthd=method mtrty=maturity natl=national nbr,num,nmbr,nr=number nums=numbers notif,ntfctn=notification
  notifs=notifications nxt=next opts=options ordr=order orgnl,orig=original orgtr=originator
  ovrd=override passwd,pswd,pwd=password pct,perc,pcnt=percent pg=page phn=phone pic=picture
  pics=pictures pkg=package pkgs=packages pkt=packet pkts=packets plcy=policy
  pmt,pymt,pmnt,pymnt=payment pmts=payments pnt=point posn=position pref=preference
  prefs=preferences prc=price prd,prdct=product prio,prty=priority prj,proj=project
  prsn=person prvdr=provider pstl=postal purp=purpose qry=query qtr=quarter qty,qnty=quantity
  rcpt=receipt rcvd,recvd=received rcvr=receiver recv,rcv=receive recip=recipient reqd,rqd=required
  rqst=request resp,rsp,rspns=response rgn=region rjct=reject rmk=remark
  rmks=remarks rmt,rmtnc=remittance rpt,rprt=report rslt=result rsn=reason rsrc=resource
  rsrv=reserve rtn,rtrn=return sched,schd=schedule scr=screen sess=session seq=sequence
  sig=signature sndr=sender src=source srcs=sources srch=search srv,srvr,svr=server
  std=standard stmt,stmnt=statement stmts=statements sttlm,stlmt=settlement subj=subject succ=success
  svc,srvc=service svcs=services sys=system tbl=table tel=telephone tgt=target thld,thresh=threshold
  tkn=token tkt=ticket tmpl,tpl,tmplt=template tot=total trf,trnsfr,xfer=transfer trk=track
  txn,trx,trxn,trn,tran=transaction txns,trxs,txs=transactions txt=text tz=timeZone
  ultmt=ultimate upd,updt=update usr=user usrs=users util=utilization vals=values veh=vehicle
  ver,vers,vrsn=version vndr=vendor vol=volume whse=warehouse wk=week wks=weeks wkly=weekly
  wgt=weight yr=year yrs=years
`);

/** Abbreviations and acronyms that an API's readers can be expected to know. */
export const ACCEPTED_ABBREVIATIONS = list(`
  id ids memo email info max min app apps admin config doc docs faq fax promo ref spec meta geo ok
  lat lon lng gt lt gte lte xx uom nsfw dnd hr po pr xp vr
  prev mr mrs ms dr phd vs am pm tv vip qr pin otp totp mfa sms mms rsvp ceo cfo cto hq diy

  iban bban bic sepa swift ach aba rtgs chaps bacs eft rtp sct sdd atm pos pan cvv cvc cvn csc avs emv
  bin iin mcc nfc pci dss kyc kyb aml pep fx apr apy aer ear vat gst hst pst lei isin cusip sedol figi
  mic ric etf nav otc ipo roi irr npv ltv dti ebit ebitda eps ytd mtd qtd ttm gaap ifrs fatca crs psd sca
  ais pis piis fdx psu tpp aspsp aisp pisp cbpii psp dcc bnpl ecb imf libor sofr euribor dba llc ltd plc duns naics sic tin
  usd eur gbp chf jpy cad aud nzd cny inr sek nok dkk pln czk huf mxn brl zar sgd hkd btc eth nft
  sku upc ean gtin gln isbn issn asin mpn msrp rrp rma vin iata icao eta etd hs crm erp sla kpi gdpr
  ccpa pii hipaa coppa cpc cpm cpa ctr cpv roas utm seo eu uk us usa un ups usps dhl

  api url uri urn iri uuid guid ulid oid http https ftp ftps sftp ssh ssl tls mtls tcp udp icmp dns dhcp
  smtp imap pop snmp ntp ldap ldaps ip ipv snmpv tlsv sslv cvssv cidr nat vpn vlan lan wan mac asn bgp mtu ssid fqdn tld cdn
  www html xhtml xml xsd xsl xslt json yaml csv tsv pdf rtf css js svg png jpg jpeg gif tiff bmp mp mpeg
  zip mime utf ascii rss rest soap rpc grpc wsdl mqtt amqp sdk cli ui ux os ios cpu gpu ram ssd hdd usb
  io iops vm db sql acl rbac iam sso saml oauth oidc scim jwt jwk jwks jws jwe pkce cors csrf xss csp hsts
  rsa dsa ecdsa aes sha md crc hmac pgp gpg pem der pkcs pfx pki ca csr crl ocsp hsm kms sni dkim spf dmarc
  mx cname ttl etag cve cvss cwe iso rfc ietf ansi ieee nist fips utc gmt gps gis wgs ai ml llm ocr nlp tts
  aws gcp vpc uid pid xmlns nbf psk ntlm npm php scss scm ws rtc vtt srt fcm apns gtfs dst dc rx tx mnc
  tbd webAuthn abTest sdhc dscp svn cvs dh nvd srs mdn hlr
  gs1 ne nw se sw rdns 2fa nm tba tmdb tvdb imdb pc pfs gbr crn mrz nps ghg bpm mpg ppm fr nl pl sv tr cs zh
  iot sim imei imsi iccid msisdn gsm lte sip pstn dtmf ivr voip rfid led lcd cc bcc href
  hd sd uhd hdr dvd cd hls dash rtmp rtsp drm aac fps dpi ppi rgb rgba cmyk hsl px pt
  kb mb gb tb pb kib mib gib bps kbps mbps gbps hz khz mhz ghz kg mg lb lbs oz km cm mm ft sq sqft sqm mph
  kph kmh kw kwh mw mwh wh rpm psi ns st nd rd th nth
`);
