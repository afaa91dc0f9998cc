// Made by scripts/make-datums.py from IOGP's EPSG Geodetic Parameter Dataset and Esri's lists.

/**
 * A line has the label; EPSG's code; the ellipsoid, unless it is GRS 1980; the frame, if it is another
 * datum's; EPSG's name; WKT1's, unless it is EPSG's with underscores; Esri's names for the system and
 * for the datum; and then the keys of any other names.
 */
export const DATUM_TABLE = `ATRF2014;9309;;;Australian Terrestrial Reference Frame 2014;;ATRF2014;Australian_Terrestrial_Reference_Frame_2014
Australian Antarctic;4176;;;Australian Antarctic Datum 1998;;GCS_Australian_Antarctic_1998;D_Australian_Antarctic_1998;aad98
BDA2000;4762;WGS 84;;Bermuda 2000;;GCS_Bermuda_2000;D_Bermuda_2000
BGS2005;7798;;ETRS89;Bulgaria Geodetic System 2005;;BGS2005;Bulgaria_Geodetic_System_2005
CGRS93;6311;WGS 84;;Cyprus Geodetic Reference System 1993;;GCS_CGRS_1993;D_Cyprus_Geodetic_Reference_System_1993
CHTRS95;4151;;ETRS89;Swiss Terrestrial Reference System 1995;;GCS_Swiss_TRF_1995;D_Swiss_TRF_1995;chtrf95;swissterrestrialreferenceframe1995chtrf95
CIGD11;6135;;;Cayman Islands Geodetic Datum 2011;;GCS_CIGD11;D_Cayman_Islands_Geodetic_Datum_2011
CR-SIRGAS;8907;;;CR-SIRGAS;CR-SIRGAS;CR-SIRGAS;CR-SIRGAS;cr14
CR05;5365;WGS 84;;Costa Rica 2005;;GCS_CR05;D_Costa_Rica_2005
China Geodetic Coordinate System 2000;4490;CGCS2000;;China 2000;;GCS_China_Geodetic_Coordinate_System_2000;D_China_2000;cgcs2000
DGN95;4755;WGS 84;;Datum Geodesi Nasional 1995;;GCS_DGN_1995;D_Datum_Geodesi_Nasional_1995;igd95;indonesiangeodeticdatum1995
DRUKREF 03;5264;;;Bhutan National Geodetic Datum;;GCS_DRUKREF_03;D_Bhutan_National_Geodetic_Datum
EST92;4133;;;Estonia 1992;;GCS_Estonia_1992;D_Estonia_1992
EST97;4180;;ETRS89;Estonia 1997;;GCS_Estonia_1997;D_Estonia_1997
ETRF2000;9067;;ETRS89;European Terrestrial Reference Frame 2000;;ETRF2000;European_Terrestrial_Reference_Frame_2000
ETRF2000-PL;9702;;ETRS89;ETRF2000 Poland;;ETRF2000-PL;ETRF2000_Poland;pletrf2000
ETRF2005;9068;;ETRS89;European Terrestrial Reference Frame 2005;;ETRF2005;European_Terrestrial_Reference_Frame_2005
ETRF2014;9069;;ETRS89;European Terrestrial Reference Frame 2014;;ETRF2014;European_Terrestrial_Reference_Frame_2014
ETRF89;9059;;ETRS89;European Terrestrial Reference Frame 1989;;GCS_ETRF_1989;D_ETRF_1989
ETRF90;9060;;ETRS89;European Terrestrial Reference Frame 1990;;ETRF90;European_Terrestrial_Reference_Frame_1990
ETRF91;9061;;ETRS89;European Terrestrial Reference Frame 1991;;ETRF91;European_Terrestrial_Reference_Frame_1991
ETRF92;9062;;ETRS89;European Terrestrial Reference Frame 1992;;ETRF92;European_Terrestrial_Reference_Frame_1992
ETRF93;9063;;ETRS89;European Terrestrial Reference Frame 1993;;ETRF93;European_Terrestrial_Reference_Frame_1993
ETRF94;9064;;ETRS89;European Terrestrial Reference Frame 1994;;ETRF94;European_Terrestrial_Reference_Frame_1994
ETRF96;9065;;ETRS89;European Terrestrial Reference Frame 1996;;ETRF96;European_Terrestrial_Reference_Frame_1996
ETRF97;9066;;ETRS89;European Terrestrial Reference Frame 1997;;ETRF97;European_Terrestrial_Reference_Frame_1997
ETRS89;4258;;;European Terrestrial Reference System 1989;;GCS_ETRS_1989;D_ETRS_1989;etrs89grs80
FEH2010;5593;;;Fehmarnbelt Datum 2010;;GCS_FEH2010;D_Fehmarnbelt_Datum_2010;feh10
GDA2020;7844;;;Geocentric Datum of Australia 2020;;GDA2020;GDA2020
GDA94;4283;;;Geocentric Datum of Australia 1994;;GCS_GDA_1994;D_GDA_1994
GDBD2009;5246;;;Geocentric Datum Brunei Darussalam 2009;;GCS_GDBD2009;D_GDBD2009
GDM2000;4742;;;Geodetic Datum of Malaysia 2000;;GCS_GDM_2000;D_GDM_2000
GR96;4747;;;Greenland 1996;;GCS_Greenland_1996;D_Greenland_1996;greenlandreference1996ensemble
HTRS96;4761;;ETRS89;Croatian Terrestrial Reference System;;GCS_HTRS96;D_Croatian_Terrestrial_Reference_System
Hartebeesthoek94;4148;WGS 84;;Hartebeesthoek94;;GCS_Hartebeesthoek_1994;D_Hartebeesthoek_1994
Hong Kong Geodetic CS;8427;;;Hong Kong Geodetic;;Hong_Kong_Geodetic_CS;Hong_Kong_Geodetic
IGD05;7136;WGS 84;;Israeli Geodetic Datum 2005;;IGD05;Israel_Geodetic_Datum_2005
IGD05/12;7139;WGS 84;;Israeli Geodetic Datum 2005(2012);;IGD05(2012);Israeli_Geodetic_Datum_2005(2012)
IGM95;4670;;ETRS89;Istituto Geografico Militaire 1995;;GCS_IGM_1995;D_IGM_1995;etrf89it
IGRS;3889;;;Iraqi Geospatial Reference System;;GCS_IGRS;D_Iraqi_Geospatial_Reference_System
IGS00;9006;;WGS 84;IGS00;;IGS00;IGS00
IGS05;9012;;WGS 84;IGS05;;IGS05;IGS05
IGS08;9014;;WGS 84;IGS08;;GCS_IGS08;IGS08
IGS14;9019;;WGS 84;IGS14;;IGS14;IGS14
IGS97;9003;;WGS 84;IGS97;;IGS97;IGS97
IGb00;9009;;WGS 84;IGb00;;IGb00;IGb00
IGb08;9017;;WGS 84;IGb08;;IGb08;IGb08
IGb14;9380;;WGS 84;IGb14;;IGb14;IGb14
IKBD-92;4667;WGS 84;;Iraq-Kuwait Boundary Datum 1992;Iraq-Kuwait_Boundary_Datum_1992;GCS_IKBD_1992;D_Iraq_Kuwait_Boundary_1992
IRENET95;4173;;ETRS89;IRENET95;;GCS_IRENET95;D_IRENET95
ISN2004;5324;;;Islands Net 2004;;GCS_ISN_2004;D_Islands_Network_2004
ISN2016;8086;;;Islands Net 2016;;ISN2016;Islands_Net_2016
ISN93;4659;;;Islands Net 1993;;GCS_ISN_1993;D_Islands_Network_1993
ITRF2000;8997;;WGS 84;International Terrestrial Reference Frame 2000;;GCS_ITRF_2000;D_ITRF_2000
ITRF2005;8998;;WGS 84;International Terrestrial Reference Frame 2005;;GCS_ITRF_2005;D_ITRF_2005
ITRF2008;8999;;WGS 84;International Terrestrial Reference Frame 2008;;GCS_ITRF_2008;D_ITRF_2008
ITRF2014;9000;;WGS 84;International Terrestrial Reference Frame 2014;;ITRF2014;International_Terrestrial_Reference_Frame_2014
ITRF2020;9990;;WGS 84;International Terrestrial Reference Frame 2020;;ITRF2020;International_Terrestrial_Reference_Frame_2020
ITRF88;8988;;WGS 84;International Terrestrial Reference Frame 1988;;GCS_ITRF_1988;D_ITRF_1988;iersterrestrialreferenceframe1988
ITRF89;8989;;WGS 84;International Terrestrial Reference Frame 1989;;GCS_ITRF_1989;D_ITRF_1989;iersterrestrialreferenceframe1989
ITRF90;8990;;WGS 84;International Terrestrial Reference Frame 1990;;GCS_ITRF_1990;D_ITRF_1990;iersterrestrialreferenceframe1990
ITRF91;8991;;WGS 84;International Terrestrial Reference Frame 1991;;GCS_ITRF_1991;D_ITRF_1991;iersterrestrialreferenceframe1991
ITRF92;8992;;WGS 84;International Terrestrial Reference Frame 1992;;GCS_ITRF_1992;D_ITRF_1992;iersterrestrialreferenceframe1992
ITRF93;8993;;WGS 84;International Terrestrial Reference Frame 1993;;GCS_ITRF_1993;D_ITRF_1993;iersterrestrialreferenceframe1993
ITRF94;8994;;WGS 84;International Terrestrial Reference Frame 1994;;GCS_ITRF_1994;D_ITRF_1994;iersterrestrialreferenceframe1994
ITRF96;8995;;WGS 84;International Terrestrial Reference Frame 1996;;GCS_ITRF_1996;D_ITRF_1996
ITRF97;8996;;WGS 84;International Terrestrial Reference Frame 1997;;GCS_ITRF_1997;D_ITRF_1997
JAD2001;4758;WGS 84;;Jamaica 2001;;GCS_JAD_2001;D_Jamaica_2001
JGD2000;4612;;;Japanese Geodetic Datum 2000;;GCS_JGD_2000;D_JGD_2000
JGD2011;6668;;;Japanese Geodetic Datum 2011;;GCS_JGD_2011;D_JGD_2011
KOSOVAREF01;9140;;;Kosovo Reference System 2001;;KOSOVAREF01;Kosovo_Reference_System_2001;kosovaref012012;kosovaref12
KSA-GRF17;9333;;;Kingdom of Saudi Arabia Geodetic Reference Frame 2017;;KSA-GRF17;Kingdom_of_Saudi_Arabia_Geodetic_Reference_Frame_2017
Korea 2000;4737;;;Geocentric datum of Korea;;GCS_Korea_2000;D_Korea_2000;kgd2002;koreageodeticdatum2002
Korean 1995;4166;WGS 84;;Korean Datum 1995;;GCS_Korean_Datum_1995;D_Korean_Datum_1995
Kyrg-06;7686;;;Kyrgyzstan Geodetic Datum 2006;;GCS_Kyrg-06;D_Kyrgyz_Republic_2006
LKS92;4661;;ETRS89;Latvia 1992;;GCS_LKS_1992;D_Latvia_1992
LKS94;4669;;ETRS89;Lithuania 1994 (ETRS89);;GCS_LKS_1994;D_Lithuania_1994;lks94etrs89
LTF2004(G);9547;;;Lyon Turin Ferroviaire 2004;;LTF2004(G);Lyon_Turin_Ferroviaire_2004;ltf2004
MACARIO SOLIS;5371;;;Sistema Geodesico Nacional de Panama MACARIO SOLIS;;GCS_MARCARIO_SOLIS;D_SGNP_MARCARIO_SOLIS
MAGNA-SIRGAS;4686;;;Marco Geocentrico Nacional de Referencia;;GCS_MAGNA;D_MAGNA
MARGEN;5354;;;Marco Geodesico Nacional de Bolivia;;GCS_MARGEN;D_Marco_Geodesico_Nacional
MOLDREF99;4023;;ETRS89;MOLDREF99;;GCS_MOLDREF99;D_MOLDREF99
MTRF-2000;8818;;;MOMRA Terrestrial Reference Frame 2000;;MTRF-2000;MOMRA_Terrestrial_Reference_Frame_2000;mgd2000
Macao 2008;8431;;;Macao Geodetic Datum 2008;;GCS_MACAO_2008;D_MACAO_2008
Mauritania 1999;4702;;;Mauritania 1999;;GCS_Mauritania_1999;D_Mauritania_1999
Mexico ITRF2008;6365;;;Mexico ITRF2008;;GCS_Mexico_ITRF2008;D_Mexico_ITRF2008;redgeodesicanacional2008;redgeodesicanacionalitrf2008
Mexico ITRF92;4483;;;Mexico ITRF92;;GCS_Mexican_Datum_of_1993;D_Mexican_Datum_of_1993;redgeodesicanacional1992;redgeodesicanacionalitrf92
Moznet;4130;WGS 84;;Moznet (ITRF94);;GCS_Moznet;D_Moznet
NAD83;4269;;NAD83;North American Datum 1983;;GCS_North_American_1983;D_North_American_1983;nad831986;nad83original
NAD83(2011);6318;;NAD83;NAD83 (National Spatial Reference System 2011);;GCS_NAD_1983_2011;D_NAD_1983_2011
NAD83(CORS96);6783;;NAD83;NAD83 (Continuously Operating Reference Station 1996);;GCS_NAD_1983_CORS96;D_NAD_1983_CORS96
NAD83(CSRS);4617;;NAD83;NAD83 Canadian Spatial Reference System;;GCS_North_American_1983_CSRS;D_North_American_1983_CSRS
NAD83(CSRS)v2;8237;;NAD83;North American Datum of 1983 (CSRS) version 2;;NAD83(CSRS)v2;North_American_Datum_of_1983_(CSRS)_version_2;nad83csrs98
NAD83(CSRS)v3;8240;;NAD83;North American Datum of 1983 (CSRS) version 3;;NAD83(CSRS)v3;North_American_Datum_of_1983_(CSRS)_version_3
NAD83(CSRS)v4;8246;;NAD83;North American Datum of 1983 (CSRS) version 4;;NAD83(CSRS)v4;North_American_Datum_of_1983_(CSRS)_version_4;nad83csrs2002
NAD83(CSRS)v5;8249;;NAD83;North American Datum of 1983 (CSRS) version 5;;NAD83(CSRS)v5;North_American_Datum_of_1983_(CSRS)_version_5;nad83csrs2005
NAD83(CSRS)v6;8252;;NAD83;North American Datum of 1983 (CSRS) version 6;;NAD83(CSRS)v6;North_American_Datum_of_1983_(CSRS)_version_6
NAD83(CSRS)v7;8255;;NAD83;North American Datum of 1983 (CSRS) version 7;;NAD83(CSRS)v7;North_American_Datum_of_1983_(CSRS)_version_7
NAD83(CSRS96);8232;;NAD83;North American Datum of 1983 (CSRS96);;NAD83(CSRS96);North_American_Datum_of_1983_(CSRS96);nad83csrs96v1;nad83csrsv1
NAD83(FBN);8860;;NAD83;NAD83 (Federal Base Network);;NAD_1983_(FBN);NAD_1983_(Federal_Base_Network);nad832002as;nad832002gu;nad832002prvi
NAD83(HARN Corrected);8545;;NAD83;NAD83 (High Accuracy Reference Network - Corrected);NAD83_High_Accuracy_Reference_Network_-_Corrected;NAD_1983_(HARN_Corrected);NAD_1983_(High_Accuracy_Reference_Network-Corrected);nad831997prvi
NAD83(HARN);4152;;NAD83;NAD83 (High Accuracy Reference Network);;GCS_North_American_1983_HARN;D_North_American_1983_HARN;ggn93;guamgeodeticnetwork1993;nad831992ak;nad831993as;nad831993gu;nad831993hi;nad831993prvi;nad83highaccuracyregionalnetwork;nad83highprecisiongeodeticnetwork;nad83hpgn
NAD83(MA11);6325;;NAD83;NAD83 (National Spatial Reference System MA11);;GCS_NAD_1983_MA11;D_NAD_1983_MA11
NAD83(MARP00);9072;;NAD83;North American Datum of 1983 (MARP00);;GCS_NAD_1983_MARP00;D_NAD_1983_MARP00
NAD83(NSRS2007);4759;;NAD83;NAD83 (National Spatial Reference System 2007);;GCS_NAD_1983_NSRS2007;D_NAD_1983_NSRS2007
NAD83(PA11);6322;;NAD83;NAD83 (National Spatial Reference System PA11);;GCS_NAD_1983_PA11;D_NAD_1983_PA11
NAD83(PACP00);9075;;NAD83;North American Datum of 1983 (PACP00);;GCS_NAD_1983_PACP00;D_NAD_1983_PACP00
NZGD2000;4167;;;New Zealand Geodetic Datum 2000;;GCS_NZGD_2000;D_NZGD_2000
Nakhl-e Ghanem;4693;WGS 84;;Nakhl-e Ghanem;Nakhl-e_Ghanem;GCS_Nakhl-e_Ghanem;D_Nakhl-e_Ghanem
ONGD14;7373;;;Oman National Geodetic Datum 2014;;ONGD14;Oman_National_Geodetic_Datum_2014
ONGD17;9294;;;Oman National Geodetic Datum 2017;;ONGD17;Oman_National_Geodetic_Datum_2017
PNG94;5546;;;Papua New Guinea Geodetic Datum 1994;;GCS_PNG94;D_Papua_New_Guinea_Geodetic_Datum_1994
POSGAR 2007;5340;WGS 84;;Posiciones Geodesicas Argentinas 2007;;GCS_POSGAR_2007;D_POSGAR_2007
POSGAR 94;4694;WGS 84;;Posiciones Geodesicas Argentinas 1994;;GCS_POSGAR_1994;D_POSGAR_1994
POSGAR 98;4190;;;Posiciones Geodesicas Argentinas 1998;;GCS_POSGAR_1998;D_POSGAR_1998;nationalgeodeticsystemargentina
PTRA08;5013;;;Autonomous Regions of Portugal 2008;;GCS_PTRA08;D_PTRA08
Peru96;5373;;;Peru96;;GCS_Peru96;D_Peru96
Pitcairn 2006;4763;WGS 84;;Pitcairn 2006;;GCS_Pitcairn_2006;D_Pitcairn_2006
RDN2008;6706;;ETRS89;Rete Dinamica Nazionale 2008;;GCS_RDN2008;D_Rete_Dinamica_Nazionale_2008;etrf2000epoca20080
REDGEOMIN;9696;;;Red Geodesica Para Mineria en Chile;;REDGEOMIN;Red_Geodesica_Para_Mineria_en_Chile
REGCAN95;4081;;;Red Geodesica de Canarias 1995;;GCS_REGCAN95;D_Red_Geodesica_de_Canarias_1995
REGVEN;4189;;;Red Geodesica Venezolana;;GCS_REGVEN;D_REGVEN;sirgasregven
RGAF09;5489;;;Reseau Geodesique des Antilles Francaises 2009;;GCS_RGAF09;Reseau_Geodesique_des_Antilles_Francaises_2009
RGF93 v1;4171;;ETRS89;Reseau Geodesique Francais 1993 v1;;GCS_RGF_1993;D_RGF_1993;reseaugeodesiquefrancais1993;rgf93
RGF93 v2;9777;;ETRS89;Reseau Geodesique Francais 1993 v2;;RGF93_v2;Reseau_Geodesique_Francais_1993_v2
RGF93 v2b;9782;;ETRS89;Reseau Geodesique Francais 1993 v2b;;RGF93_v2b;Reseau_Geodesique_Francais_1993_v2b
RGFG95;4624;;;Reseau Geodesique Francais Guyane 1995;;GCS_RGFG_1995;D_RGFG_1995
RGM04;4470;;;Reseau Geodesique de Mayotte 2004;;GCS_RGM_2004;D_Reseau_Geodesique_de_Mayotte_2004
RGNC91-93;4749;;;Reseau Geodesique de Nouvelle Caledonie 91-93;Reseau_Geodesique_de_Nouvelle_Caledonie_91-93;GCS_RGNC_1991-93;D_Reseau_Geodesique_de_Nouvelle_Caledonie_1991-93;rgnc
RGPF;4687;;;Reseau Geodesique de la Polynesie Francaise;;GCS_RGPF;D_Reseau_Geodesique_de_la_Polynesie_Francaise
RGR92;4627;;;Reseau Geodesique de la Reunion 1992;;GCS_RGR_1992;D_RGR_1992
RGRDC 2005;4046;;;Reseau Geodesique de la RDC 2005;;GCS_RGRDC_2005;D_Reseau_Geodesique_de_la_RDC_2005
RGSPM06;4463;;;Reseau Geodesique de Saint Pierre et Miquelon 2006;;GCS_RGSPM_2006;D_Reseau_Geodesique_de_St_Pierre_et_Miquelon_2006
RGTAAF07;7073;;;Reseau Geodesique des Terres Australes et Antarctiques Francaises 2007;;GCS_RGTAAF07;D_Reseau_Geodesique_des_Terres_Australes_et_Antarctiques_Francaises_2007;reseaugeodesiquedestaaf2007
RGWF96;8900;;;Reseau Geodesique de Wallis et Futuna 1996;;RGWF96;Reseau_Geodesique_de_Wallis_et_Futuna_1996
RRAF 1991;4558;;;Reseau de Reference des Antilles Francaises 1991;;GCS_RRAF_1991;D_RRAF_1991;rraf91
RSAO13;8699;;;Reference System de Angola 2013;;RSAO13;Reference_System_de_Angola_2013;redepermanentesdeestacionesgnssdeangola;repangol
RSRGD2000;4764;;;Ross Sea Region Geodetic Datum 2000;;GCS_RSRGD2000;D_Ross_Sea_Region_Geodetic_Datum_2000
SHGD2015;7886;;;St. Helena Geodetic Datum 2015;;SHGD2015;St_Helena_Geodetic_Datum_2015
SIRGAS 1995;4170;;;Sistema de Referencia Geocentrico para America del Sur 1995;;GCS_SIRGAS;D_SIRGAS
SIRGAS 2000;4674;;;Sistema de Referencia Geocentrico para las AmericaS 2000;;GCS_SIRGAS_2000;D_SIRGAS_2000;sistemadereferenciageocentricoparaamericadelsur2000
SIRGAS-CON DGF00P01;8972;;;SIRGAS Continuously Operating Network DGF00P01;;SIRGAS-CON_DGF00P01;SIRGAS_Continuously_Operating_Network_DGF00P01;sirgasmultiyearsolution2000
SIRGAS-CON DGF01P01;8973;;;SIRGAS Continuously Operating Network DGF01P01;;SIRGAS-CON_DGF01P01;SIRGAS_Continuously_Operating_Network_DGF01P01;sirgasmultiyearsolution2001
SIRGAS-CON DGF01P02;8974;;;SIRGAS Continuously Operating Network DGF01P02;;SIRGAS-CON_DGF01P02;SIRGAS_Continuously_Operating_Network_DGF01P02;sirgasmultiyearsolution2001extended
SIRGAS-CON DGF02P01;8975;;;SIRGAS Continuously Operating Network DGF02P01;;SIRGAS-CON_DGF02P01;SIRGAS_Continuously_Operating_Network_DGF02P01;sirgasmultiyearsolution2002
SIRGAS-CON DGF04P01;8976;;;SIRGAS Continuously Operating Network DGF04P01;;SIRGAS-CON_DGF04P01;SIRGAS_Continuously_Operating_Network_DGF04P01;sirgasmultiyearsolution2004
SIRGAS-CON DGF05P01;8977;;;SIRGAS Continuously Operating Network DGF05P01;;SIRGAS-CON_DGF05P01;SIRGAS_Continuously_Operating_Network_DGF05P01;sirgasmultiyearsolution2005
SIRGAS-CON DGF06P01;8978;;;SIRGAS Continuously Operating Network DGF06P01;;SIRGAS-CON_DGF06P01;SIRGAS_Continuously_Operating_Network_DGF06P01;sirgasmultiyearsolution2006
SIRGAS-CON DGF07P01;8979;;;SIRGAS Continuously Operating Network DGF07P01;;SIRGAS-CON_DGF07P01;SIRGAS_Continuously_Operating_Network_DGF07P01;sirgasmultiyearsolution2007
SIRGAS-CON DGF08P01;8980;;;SIRGAS Continuously Operating Network DGF08P01;;SIRGAS-CON_DGF08P01;SIRGAS_Continuously_Operating_Network_DGF08P01;sirgasmultiyearsolution2008
SIRGAS-CON SIR09P01;8981;;;SIRGAS Continuously Operating Network SIR09P01;;SIRGAS-CON_SIR09P01;SIRGAS_Continuously_Operating_Network_SIR09P01;sirgasmultiyearsolution2009
SIRGAS-CON SIR10P01;8982;;;SIRGAS Continuously Operating Network SIR10P01;;SIRGAS-CON_SIR10P01;SIRGAS_Continuously_Operating_Network_SIR10P01;sirgasmultiyearsolution2010
SIRGAS-CON SIR11P01;8983;;;SIRGAS Continuously Operating Network SIR11P01;;SIRGAS-CON_SIR11P01;SIRGAS_Continuously_Operating_Network_SIR11P01;sirgasmultiyearsolution2011
SIRGAS-CON SIR13P01;8984;;;SIRGAS Continuously Operating Network SIR13P01;;SIRGAS-CON_SIR13P01;SIRGAS_Continuously_Operating_Network_SIR13P01;sirgasmultiyearsolution2013
SIRGAS-CON SIR14P01;8985;;;SIRGAS Continuously Operating Network SIR14P01;;SIRGAS-CON_SIR14P01;SIRGAS_Continuously_Operating_Network_SIR14P01;sirgasmultiyearsolution2014
SIRGAS-CON SIR15P01;8986;;;SIRGAS Continuously Operating Network SIR15P01;;SIRGAS-CON_SIR15P01;SIRGAS_Continuously_Operating_Network_SIR15P01;sirgasmultiyearsolution2015
SIRGAS-CON SIR17P01;8987;;;SIRGAS Continuously Operating Network SIR17P01;;SIRGAS-CON_SIR17P01;SIRGAS_Continuously_Operating_Network_SIR17P01;sirgasmultiyearsolution2017
SIRGAS-Chile 2002;5360;;;SIRGAS-Chile realization 1 epoch 2002;SIRGAS-Chile_realization_1_epoch_2002;GCS_SIRGAS-Chile;D_SIRGAS-Chile;sirgaschileepoch200200
SIRGAS-Chile 2010;8949;;;SIRGAS-Chile realization 2 epoch 2010;SIRGAS-Chile_realization_2_epoch_2010;SIRGAS-Chile_2010;SIRGAS-Chile_realization_2_epoch_2010;sirgaschileepoch201000
SIRGAS-Chile 2013;9148;;;SIRGAS-Chile realization 3 epoch 2013;SIRGAS-Chile_realization_3_epoch_2013;SIRGAS-Chile_2013;SIRGAS-Chile_realization_3_epoch_2013;sirgaschileepoch201300
SIRGAS-Chile 2016;9153;;;SIRGAS-Chile realization 4 epoch 2016;SIRGAS-Chile_realization_4_epoch_2016;SIRGAS-Chile_2016;SIRGAS-Chile_realization_4_epoch_2016;sirgaschileepoch201600
SIRGAS-Chile 2021;20041;;;SIRGAS-Chile realization 5 epoch 2021;SIRGAS-Chile_realization_5_epoch_2021;SIRGAS-Chile_2021;SIRGAS-Chile_2021;sirgaschileepoch202100
SIRGAS-ROU98;5381;WGS 84;;SIRGAS-ROU98;SIRGAS-ROU98;GCS_SIRGAS-ROU98;D_SIRGAS-ROU98
SIRGAS_ES2007.8;5393;;;SIRGAS_ES2007.8;;GCS_SIRGAS_ES2007.8;D_SIRGAS_ES2007.8
SRB_ETRS89;8685;;ETRS89;Serbian Spatial Reference System 2000;;SRB_ETRS89;Serbian_Spatial_Reference_System_2000;strs00
SREF98;4075;;ETRS89;Serbian Reference Network 1998;;GCS_SREF98;D_Serbian_Reference_Network_1998
SRGI2013;9470;WGS 84;;Sistem Referensi Geospasial Indonesia 2013;;SRGI2013;Sistem_Referensi_Geospasial_Indonesia_2013;indonesiangeospatialreferencesystem2013;jaringkontrolgeodesijkg
ST87 Ouvea;4750;WGS 84;;ST87 Ouvea;;GCS_ST87_Ouvea;D_ST87_Ouvea
SVY21;4757;WGS 84;;SVY21;;GCS_SVY21;D_SVY21
SWEREF99;4619;;ETRS89;SWEREF99;;GCS_SWEREF99;D_SWEREF99
Slovenia 1996;4765;;ETRS89;Slovenia Geodetic Datum 1996;;GCS_Slovenia_1996;D_Slovenia_Geodetic_Datum_1996
St. Helena Tritan;7881;WGS 84;;St. Helena Tritan;;St_Helena_Tritan;St_Helena_Tritan;wgs84tritansthelena
TGD2005;5886;;;Tonga Geodetic Datum 2005;;GCS_TGD2005;D_Tonga_Geodetic_Datum_2005
TUREF;5252;;;Turkish National Reference Frame;;GCS_TUREF;D_Turkish_National_Reference_Frame
TWD97;3824;;;Taiwan Datum 1997;;GCS_TWD_1997;D_TWD_1997
WGS 84;4326;WGS 84;WGS 84;World Geodetic System 1984;WGS_1984;GCS_WGS_1984;D_WGS_1984
WGS 84 (G1150);9055;WGS 84;WGS 84;World Geodetic System 1984 (G1150);;WGS_1984_(G1150);World_Geodetic_System_1984_(G1150)
WGS 84 (G1674);9056;WGS 84;WGS 84;World Geodetic System 1984 (G1674);;WGS_1984_(G1674);World_Geodetic_System_1984_(G1674)
WGS 84 (G1762);9057;WGS 84;WGS 84;World Geodetic System 1984 (G1762);;WGS_1984_(G1762);World_Geodetic_System_1984_(G1762)
WGS 84 (G2139);9755;WGS 84;WGS 84;World Geodetic System 1984 (G2139);;WGS_1984_(G2139);WGS_1984_(G2139)
WGS 84 (G730);9053;WGS 84;WGS 84;World Geodetic System 1984 (G730);;WGS_1984_(G730);World_Geodetic_System_1984_(G730)
WGS 84 (G873);9054;WGS 84;WGS 84;World Geodetic System 1984 (G873);;WGS_1984_(G873);World_Geodetic_System_1984_(G873)
WGS 84 (Transit);8888;WGS 84;WGS 84;World Geodetic System 1984 (Transit);;WGS_1984_(Transit);World_Geodetic_System_1984_(Transit);wgs84original
Yemen NGN96;4163;WGS 84;;Yemen National Geodetic Network 1996;;GCS_Yemen_NGN_1996;D_Yemen_NGN_1996;yngn96`;
