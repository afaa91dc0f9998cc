// Reports in NGS's layouts, around figures that NGS published.

/** OPUS-RS's solution for the CORS at Vandenberg. */
export const OPUS = `FILE: vndp0010.20o OP0000000000001

                              NGS OPUS-RS SOLUTION REPORT
                              ========================

      USER: someone@example.com                    DATE: January 12, 2020
RINEX FILE: vndp001a.20o                            TIME: 20:13:55 UTC

  ANT NAME: TRM59800.00     NONE             QUALITY IND.  45.47/ 67.11
ARP HEIGHT: 2.000                         NORMALIZED RMS:        0.255

 REF FRAME: NAD_83(2011)(EPOCH:2010.0000)              ITRF2014 (EPOCH:2020.00006)

         X:     -2678090.258(m)   0.008(m)          -2678091.312(m)   0.008(m)
         Y:     -4525439.728(m)   0.013(m)          -4525438.091(m)   0.013(m)
         Z:      3597432.824(m)   0.010(m)           3597432.979(m)   0.010(m)

       LAT:   34 33 22.71038      0.005(m)        34 33 22.73058      0.005(m)
     E LON:  239 23  0.82543      0.004(m)       239 23  0.75714      0.004(m)
     W LON:  120 36 59.17457      0.004(m)       120 36 59.24286      0.004(m)
    EL HGT:           -9.174(m)   0.017(m)                -9.804(m)   0.017(m)
 ORTHO HGT:           27.132(m)   0.024(m) [NAVD88 (Computed using GEOID18)]

                        UTM COORDINATES    STATE PLANE COORDINATES
                         UTM (Zone 10)         SPC (0405 CA 5)
Northing (Y) [meters]     3826422.278           620295.468
Easting (X)  [meters]      718694.228          1759912.554
Convergence  [degrees]     1.35253056          -1.49140000
Point Scale                1.00018954           0.99992787
Combined Factor            1.00019098           0.99992931

                              BASE STATIONS USED
DN7410 P516 JIMJACKSONCS2006 CORS ARP      N350622.310 W1202300.159   64622.8

       STATE PLANE COORDINATES - U.S. Survey Foot
         SPC (0405    CA 5)
Northing (Y) [feet]        2035086.048
Easting  (X) [feet]        5773979.771
Combined Factor             0.99992931

APPROX ORTHO HGT:     26.437 (m) [PROTOTYPE (Computed using xGeoid19B,GRS80,ITRF2014)]
`;

/** OPUS's solution for the CORS in American Samoa, which has no State Plane zone. */
export const SAMOA = ` REF FRAME: NAD_83(PA11)(EPOCH:2010.0000)          ITRF2014 (EPOCH:2020.0005)
         X:     -6100258.791(m)   0.031(m)          -6100260.193(m)   0.031(m)
         Y:      -996506.160(m)   0.041(m)           -996502.600(m)   0.041(m)
         Z:     -1567978.831(m)   0.012(m)          -1567977.234(m)   0.012(m)
       LAT:  -14 19 33.98225      0.016(m)       -14 19 33.92540      0.016(m)
     E LON:  189 16 39.33332      0.045(m)       189 16 39.20851      0.045(m)
     W LON:  170 43 20.66668      0.045(m)       170 43 20.79149      0.045(m)
    EL HGT:           53.085(m)   0.022(m)                53.474(m)   0.022(m)
 ORTHO HGT:           19.710(m)   0.049(m) [ H = h-N (N = GEOID12B HGT)]
`;

/** The figures of NGS's sample of 2003, but for its State Plane easting, which is PROJ's. */
export const EARLY_OPUS = ` NGS OPUS SOLUTION REPORT
RINEX FILE: gait2080.03o 000100193                  TIME: 16:57:26 UTC
 REF FRAME: NAD83(CORS96)(EPOCH:2002.0000)         ITRF00  (EPOCH:2003.5685)
       LAT:   39  8  2.34041      0.004(m)        39  8  2.36929      0.004(m)
     E LON:  282 46 44.48118      0.008(m)       282 46 44.46815      0.008(m)
    EL HGT:        108.862(m)     0.020(m)             107.577(m)     0.020(m)
 ORTHO HGT:        140.591(m)     0.032(m) [Geoid99 NAVD88]
       UTM:      Zone 18
  NORTHING:    4333993.902(m)
   EASTING:     308035.018(m)
       SPC:      Zone 1900(MD)
  NORTHING:     162903.080(m)
   EASTING:     380894.456(m)
`;

const angle = (tag, text) => {
  const [degrees, minutes, seconds] = text.split(' ');
  return `<${tag}>
<DEGREES>${degrees}</DEGREES><MINUTES>${minutes}</MINUTES><SECONDS>${seconds}</SECONDS>
</${tag}>`;
};

const position = (frame, latitude, longitude, height) => `<POSITION>
<REF_FRAME>${frame}</REF_FRAME><EPOCH>2010.0000</EPOCH>
<COORD_SET><ELLIP_COORD>
${angle('LAT', latitude)}${angle('EAST_LONG', longitude)}
<EL_HEIGHT UNIT="m">${height}</EL_HEIGHT>
</ELLIP_COORD></COORD_SET>
</POSITION>`;

const plane = (type, zone, northing, easting, factor) =>
  `<PLANE_COORD_SPEC TYPE="${type}" ZONE="${zone}">
<NORTHING UNIT="m">${northing}</NORTHING><EASTING UNIT="m">${easting}</EASTING><CF>  ${factor}</CF>
</PLANE_COORD_SPEC>`;

/** A shared solution in Gaithersburg, here with its IGS position first. */
export const XML = `<?xml version="1.0" encoding="UTF-8"?>
<OPUS_SOLUTION SID="1">
<SOLUTION_TIME>2012-11-21T16:56:47Z</SOLUTION_TIME>
<CONTRIBUTOR><EMAIL>someone@example.com</EMAIL></CONTRIBUTOR>
<DATA_SOURCES><RINEX_FILE>obs1130n.11o</RINEX_FILE></DATA_SOURCES>
<DATA_QUALITY><ACCURACY><LAT>0.003</LAT><EL_HEIGHT>0.011</EL_HEIGHT></ACCURACY></DATA_QUALITY>
${position('IGS08 (EPOCH:2011.3553)', '39 8 11.63192', '282 48 5.17413', '120.537')}
${position('NAD_83(2011)', '39 8 11.60145', '282 48 5.19226', '121.817')}
<ORTHO_HGT UNIT="m" SOURCE="NAVD88 (Computed using GEOID12B)">153.551</ORTHO_HGT>
<PLANE_COORD_INFO>
${plane('UTM', '  18', '4334232.229', '309979.931', '1.00002550')}
${plane('SPC', '1900(MD  )', '163184.209', '382833.468', '0.99994107')}
</PLANE_COORD_INFO>
<BASE_STATION_USED><DESIGNATION>DC WAAS 1 CORS ARP</DESIGNATION></BASE_STATION_USED>
<MARK_METADATA><DESIGNATION>OBSERVATORY RM 1</DESIGNATION></MARK_METADATA>
</OPUS_SOLUTION>
`;

/** Its superseded values are made up, and the unused columns of its rows are derived. */
export const datasheet = (pid, designation, state, lines) =>
  `1    National Geodetic Survey, Retrieval Date = FEBRUARY 19, 2025
${` ${'*'.repeat(71)}
  DESIGNATION -  ${designation}
  PID         -  ${pid}
  STATE/COUNTY-  ${state}

                         *CURRENT SURVEY CONTROL
  ${'_'.repeat(70)}
${lines}

                          SUPERSEDED SURVEY CONTROL

  NAD 83(2007)-  41 55 29.54000(N)    083 27 53.43000(W) AD(2002.00) c
  ELLIP H (02/10/07)  159.700  (m)                       GP(2002.00) c c
  NGVD 29 (??/??/92)  194.900  (m)          639.44   (f) ADJ UNCH    1 2`.replace(/^/gm, ` ${pid}`)}
`;

export const DATASHEET = datasheet(
  'DI0214',
  'MONROE MI CORS ARP',
  'MI/MONROE',
  `* NAD 83(2011) POSITION- 41 55 29.54912(N) 083 27 53.43627(W)   ADJUSTED
* NAD 83(2011) ELLIP HT-   158.600 (meters)        (06/??/19)   ADJUSTED
* NAD 83(2011) EPOCH   -  2010.00
* NAVD 88 ORTHO HEIGHT -   193.786 (meters)      635.78  (feet) ADJUSTED
  GEOID HEIGHT    -        -35.182 (meters)                     GEOID18
  NAD 83(2011) X  -    540,917.901 (meters)                     COMP
  NAD 83(2011) Y  - -4,721,814.329 (meters)                     COMP
  NAD 83(2011) Z  -  4,239,505.084 (meters)                     COMP
;                    North         East     Units Scale Factor Converg.
;SPC MI S     -    47,596.005 4,074,806.577   MT  1.00004606   +0 36 49.4
;SPC MI S     -   156,154.87 13,368,787.98   iFT  1.00004606   +0 36 49.4
;UTM  17      - 4,644,373.490   295,620.737   MT  1.00013890   -1 38 50.9
!             -  Elev Factor  x  Scale Factor =   Combined Factor
!SPC MI S     -   0.99997512  x   1.00004606  =   1.00002118
!UTM  17      -   0.99997512  x   1.00013890  =   1.00011402`,
);

export const OLD_DATASHEET = datasheet(
  'DG4701',
  '0105 A',
  'MN/AITKIN',
  `* NAD 83(1996)-  46 58 49.98600(N)    093 46 29.76011(W)     ADJUSTED
* NAVD 88     -       418.41   (meters)    1372.7    (feet)  LEVELING
  X           -    -287,020.249 (meters)                     COMP
  Y           -  -4,350,075.976 (meters)                     COMP
  Z           -   4,640,574.886 (meters)                     COMP
  ELLIP HEIGHT-         389.68  (meters)          (03/16/04) GPS OBS
  GEOID HEIGHT-         -28.73  (meters)                     GEOID03`,
);
