/** The invented river in the layouts of agencies and tools: [name, file, volumes, options]. */
import {
  ACRE_FOOT,
  CFS_DAY,
  chunks,
  CUMEC_DAY,
  cumecMonth,
  CUMECS,
  DAYS,
  days,
  except,
  file,
  M3S,
  MM3,
  MONTHS,
  months,
  NAMES,
  volumesOf,
} from './river';

const CFS = volumesOf(DAYS, CFS_DAY);
const MONTHLY = volumesOf(MONTHS, 1);
const WATER_YEARS = months(1999, 10);
const BY_MONTH = Object.values(Object.groupBy(DAYS, ({ y, mm }) => `${y}-${mm}`));
const numbered = (length, name) => Array.from({ length }, (_, i) => name(i + 1));
const sum = (steps) => steps.reduce((total, { q }) => total + q, 0);
const values = (steps, separator) => steps.map(({ q }) => q).join(separator);
const YEAR_2000 = days('2000-01-01', 366);
const dayOf2000 = (m, d) => YEAR_2000.find((day) => day.m === m && day.d === d)?.q ?? '';

export const AGENCIES = [
  [
    'USGS daily values, with gage height',
    file(
      '# Data provided for site 01234500\n#   TS  parameter  statistic  Description\n#  7001   00060   00003   Discharge, cubic feet per second (Mean)\n#  7002   00065   00003   Gage height, feet (Mean)\n' +
        'agency_cd\tsite_no\tdatetime\t7002_00065_00003\t7002_00065_00003_cd\t7001_00060_00003\t7001_00060_00003_cd\n5s\t15s\t20d\t14n\t10s\t14n\t10s',
      DAYS,
      (s) => `USGS\t01234500\t${s.iso}\t${s.q / 10}\tA\t${s.i === 40 ? 'Ice' : s.q}\tA:e`,
    ),
    except(CFS, '2000-01'),
  ],
  [
    'USGS monthly statistics',
    file(
      '# parameter_cd\tParameter Name\t\tts_id\n# 00060\t\tDischarge, cubic feet per second\t\t7001\nagency_cd\tsite_no\tparameter_cd\tts_id\tyear_nu\tmonth_nu\tmean_va\tcount_nu\n5s\t15s\t5s\t3n\t4s\t2s\t12n\t2n',
      MONTHS,
      (s) => `USGS\t01234500\t00060\t7001\t${s.y}\t${s.m}\t${s.q}\t${30 + (s.m % 2)}`,
    ),
    volumesOf(MONTHS, (s) => cumecMonth(s) * 0.3048 ** 3),
  ],
  [
    'USGS Water Data API, unsorted',
    file(
      'x,y,id,time_series_id,monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,approval_status,qualifier,last_modified',
      DAYS.toSorted((a, b) => a.q - b.q),
      (s) =>
        `-86.5,41.1,a${s.i}-f,6f2c,USGS-01234500,00060,00003,${s.iso},${s.q},ft^3/s,Approved,,2025-03-10 21:${s.dd}:${s.mm}.5+00:00`,
    ),
    CFS,
  ],
  [
    'R dataRetrieval with row names',
    file(
      '"","agency_cd","site_no","Date","X_00060_00003","X_00060_00003_cd"',
      DAYS,
      (s) => `"${s.i + 1}","USGS","01234500",${s.iso},${s.q},"A"`,
    ),
    CFS,
  ],
  [
    'R write.table',
    file('"date" "flow"', DAYS, (s) => `"${s.i + 1}" ${s.iso} ${s.i === 3 ? 'NA' : s.q}`),
    except(CUMECS, '1999-12'),
    M3S,
  ],
  [
    'pandas with parts of the date',
    file(
      ',datetime,year,month,wy,flow_cfs',
      DAYS,
      (s) => `${s.i},${s.iso} 00:00:00+00:00,${s.y},${s.m},2000,${s.q}`,
    ),
    CFS,
  ],
  [
    'GRDC',
    file(
      '# missing values are indicated by -999.000\n# Country: AF\n# Catchment area (km²): 42.0\n# Altitude (m ASL): 8.0\n# Data Set Content: MEAN DAILY DISCHARGE (Q)\n# Unit of measure: m³/s\n#  hh:mm - Time\n# DATA\nYYYY-MM-DD;hh:mm; Value',
      DAYS,
      (s) => `${s.iso};--:--;  ${s.q.toFixed(3)}`,
    ),
    CUMECS,
  ],
  [
    'GRDC monthly',
    file(
      '# Unit: m?s\nYYYY-MM-DD;hh:mm; Original; Calculated; Flag',
      MONTHS,
      (s) => `${s.iso};--:--; -999.000; ${s.q.toFixed(3)}; ${90 + s.m}`,
    ),
    volumesOf(MONTHS, cumecMonth),
  ],
  [
    'UK NRFA',
    file(
      'file,timestamp,2020-01-05T10:00:00\nstation,id,99001\nstation,descriptionFlowRecord,"Rainfall is high; abstraction of 20 Ml/d, 5"" pipe"\ndataType,name,Gauged Daily Flow\ndataType,units,m3/s\ndata,first,1999-12-01\ndata,last,2000-03-31',
      DAYS,
      (s) => (s.i === 70 ? `${s.iso},,M` : `${s.iso},${s.q}`),
    ),
    except(CUMECS, '2000-02'),
  ],
  [
    'Water Survey of Canada, flow and level',
    file(
      'Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)\n ID,PARAM,Date,Value,SYM',
      [...DAYS, ...DAYS],
      (s, i) =>
        `08XX001,${i < 122 ? 2 : 1},${s.y}/${s.mm}/${s.dd},${i < 122 ? 1.5 : s.q},${s.d === 3 ? 'B' : ''}`,
    ),
    CUMECS,
  ],
  [
    'Water Survey of Canada, day of year',
    file(
      'Daily Discharge (m3/s) (PARAM = 1)\nID,PARAM,YEAR,DD,Value,SYM',
      YEAR_2000,
      (s) => `08XX001,1,2000,${s.i + 1},${s.q},`,
    ),
    volumesOf(YEAR_2000, CUMEC_DAY),
  ],
  [
    'Water Survey of Canada, monthly',
    file(
      'Monthly Mean Discharge (m3/s) (PARAM = 1)\nID,PARAM,TYPE,MM--YYYY,Value',
      MONTHS,
      (s) => `08XX001,1,1,${s.mm}--${s.y},${s.q}`,
    ),
    volumesOf(MONTHS, cumecMonth),
  ],
  [
    'Water Survey of Canada, days by months',
    file(
      `Daily Discharge (m3/s) (PARAM = 1)\nID,PARAM,TYPE,YEAR,DD,${NAMES.map((name) => `${name},SYM`)}`,
      numbered(31, (d) => d),
      (d) => `08XX001,1,1,2000,${d},${numbered(12, (m) => `${dayOf2000(m, d)},`)}`,
    ),
    volumesOf(YEAR_2000, CUMEC_DAY),
  ],
  [
    'HYDAT',
    file(
      `STATION_NUMBER,YEAR,MONTH,NO_DAYS,MONTHLY_MEAN,${numbered(31, (d) => `FLOW${d},FLOW_SYMBOL${d}`)}`,
      BY_MONTH,
      (month) =>
        `08XX001,${month[0].y},${month[0].m},${month.length},7.5,${numbered(31, (d) => `${month[d - 1]?.q ?? ''},`)}`,
    ),
    CUMECS,
    M3S,
  ],
  [
    'CDEC',
    file(
      'STATION_ID,DURATION,SENSOR_NUMBER,SENSOR_TYPE,DATE TIME,OBS DATE,VALUE,DATA_FLAG,UNITS',
      MONTHS,
      (s) => `XYZ,M,65,MON FNF,${s.y}${s.mm}01 0000,${s.y}${s.mm}28 0000,${s.i === 2 ? '---' : s.q}, ,AF`,
    ),
    except(volumesOf(MONTHS, ACRE_FOOT), '1999-03'),
  ],
  [
    'Reclamation RISE',
    file(
      '"#SERIES DATA#"\n"Location","Parameter","Result","Units","Timestep","Aggregation","Datetime (UTC)"',
      DAYS,
      (s) => `"Some Dam","Lake/Reservoir Inflow","${s.q}","cfs","daily","average","${s.iso} 07:00:00"`,
    ),
    CFS,
  ],
  [
    'BoM Water Data Online',
    file(
      '#Station Number,410999\n#Parameter Type Name,Water Course Discharge\n#Unit Name,cubic meter per second\n#Unit Symbol,cumec\n#Timestamp,Value,Quality Code,Interpolation Type',
      DAYS,
      (s) => `${s.iso}T00:00:00.000+10:00,${s.q},${s.d % 2 ? 10 : 90},603`,
    ),
    CUMECS,
  ],
  [
    'Hydstra',
    file(
      '"Time","410999",""\n"and","141.00",""\n"Date","Discharge (ML/d)",""\n"","Mean","Qual"',
      DAYS,
      (s) => `${s.dd}/${s.mm}/${s.y} 09:00:00,${s.q},${s.d % 2 ? 1 : 130}`,
    ),
    volumesOf(DAYS, 1e-3),
  ],
  [
    "Hub'Eau",
    file(
      'code_site;code_station;date_obs_elab;resultat_obs_elab;date_prod;code_statut;libelle_statut;code_methode;longitude;latitude;grandeur_hydro_elab',
      DAYS,
      (s) =>
        `K1234567;K123456701;${s.iso};${s.q};2021-${s.mm}-02T10:00:00Z;${s.d % 2 ? 16 : 12};Donnée validée;8;2.51;47.25;QmJ`,
    ),
    volumesOf(DAYS, CUMEC_DAY / 1000),
    { unit: 'l/s' },
  ],
  [
    'eHYD',
    file(
      'Messstelle: ;Irgendwo\nPegelnullpunkt:\n gültig seit: ;Höhe [m ü.A.]:\n 01.01.1951 ;160,11\n 01.01.1981 ;160,31\nExportzeitreihe: ;Abfluss,I,Mit,T,1\nEinheit: ;[m³/s]\nWerte:',
      DAYS,
      (s) => `${s.dd}.${s.mm}.${s.y} 00:00:00;   ${s.qc}`,
      '01.04.2000 00:00:00;Lücke',
    ),
    CUMECS,
  ],
  [
    'eHYD in fixed columns',
    file(
      'Messstelle:   Irgendwo\n  01.01.1951    160.11\nEinheit:      m³/s\nWerte:',
      DAYS,
      (s) => `${s.dd}.${s.mm}.${s.y} 00:00:00 ${s.q.toFixed(3).padStart(9)}`,
    ),
    CUMECS,
  ],
  [
    'Swiss FOEN',
    file(
      'Abfluss Tagesmittel\nStationsname;Stationsnummer;Parameter;Zeitreihe;Parametereinheit;Gewässer;Zeitstempel;Zeitpunkt_des_Auftretens;Wert;Freigabestatus',
      DAYS,
      (s) =>
        `Irgendwo, Brücke;2099;Abfluss;Tagesmittel;m³/s;Bach;${s.iso} 00:00:00;;${s.q};Freigegeben, validierte Daten`,
    ),
    CUMECS,
  ],
  [
    'SMHI, with notes beside the table',
    file(
      'Stationsnamn;StationsId\nNÅGONSTANS;2099\n\nParameternamn;Enhet\nVattenföring (Dygn);m³/s\n\nDatum (svensk sommartid);Vattenföring (Dygn);Kvalitet;;',
      DAYS,
      (s) => `${s.iso};${s.q};G${s.i < 2 ? ';;Tidsperiod (fr.o.m.) = 1999-12-01' : ''}`,
    ),
    CUMECS,
  ],
  [
    'NVE',
    file('#DCHA 2.99.0.1001.1', DAYS, (s) => `${s.y}${s.mm}${s.dd}/1200 ${s.q.toFixed(6)}`),
    CUMECS,
    M3S,
  ],
  [
    'ZRXP',
    file(
      '#SANR1234|*|RINVAL-777|*|CUNITm3/s|*|',
      DAYS,
      (s) => `${s.y}${s.mm}${s.dd}0000 ${s.i === 100 ? -777 : s.q}`,
    ),
    except(CUMECS, '2000-03'),
    M3S,
  ],
  [
    'Czech, with no headings',
    file('', DAYS, (s) => `"009100","QD",${s.y},${s.mm},${s.dd},  ${s.q}`),
    CUMECS,
    M3S,
  ],
  [
    'Slovak',
    file('Zemplínska šírava\nDátum;Prietok [m3.s-1]', DAYS, (s) => `${s.d}. ${s.m}. ${s.y};${s.qc}`),
    CUMECS,
  ],
  [
    'Spanish yearbook',
    file('indroea;fecha;altura;caudal', DAYS, (s) => `8099;${s.dd}/${s.mm}/${s.y};${s.q / 50};${s.q}`),
    CUMECS,
    { ...M3S, column: 'caudal' },
  ],
  [
    'Spanish water years',
    file(
      'Aportación mensual (hm³)\nAño hidrológico;Oct;Nov;Dic;Ene;Feb;Mar;Abr;May;Jun;Jul;Ago;Sep;Total',
      chunks(WATER_YEARS),
      (year) => `${year[0].y}-${year[11].yy};${year.map(({ qc }) => qc).join(';')};1`,
    ),
    volumesOf(WATER_YEARS, 1),
  ],
  [
    'Brazilian HidroWeb',
    file(
      `//Sistema de Informações\n\nEstacaoCodigo;NivelConsistencia;Data;Hora;Maxima;${numbered(31, (d) => `Vazao${String(d).padStart(2, '0')}`).join(';')};${numbered(31, (d) => `Vazao${String(d).padStart(2, '0')}Status`).join(';')}`,
      BY_MONTH.toReversed(),
      (month) =>
        `5000001;2;01/${month[0].mm}/${month[0].y};;9,5;${numbered(31, (d) => month[d - 1]?.qc ?? '').join(';')};${numbered(31, () => 1).join(';')}`,
    ),
    CUMECS,
    M3S,
  ],
  [
    'South African DWS',
    file(
      'POS.  1-8   = Date of daily flow  CCYYMMDD\nPOS. 10-18  = Daily avg flow rate in cubic metres/sec 99999.999\nPOS. 20-24  = Quality code\n\nX9H001\nVariable 100.00 Surface Water Level\n\nDATE     D AVG F/R  QUAL',
      DAYS,
      (s) =>
        `${s.y}${s.mm}${s.dd} ${(s.i === 45 ? '' : s.q.toFixed(3)).padStart(9)} ${s.i === 45 ? '  170' : `    ${1 + (s.d % 2)}`}`,
      'ZZZZZZZZZZZZ',
    ),
    except(CUMECS, '2000-01'),
  ],
  [
    'CAMELS',
    file(
      '',
      DAYS,
      (s) =>
        `01234500 ${s.y} ${s.mm} ${s.dd} ${(s.i === 5 ? -999 : s.q).toFixed(2).padStart(8)} ${s.i === 5 ? 'M' : 'A'}`,
    ),
    except(CFS, '1999-12'),
    { unit: 'cfs' },
  ],
  [
    'a depth of runoff beside the weather',
    file('date,precipitation,temperature,runoff (mm/day)', DAYS, (s) => `${s.iso},${s.d},${s.m},${s.q}`),
    volumesOf(DAYS, 0.25),
    { area: 250 },
  ],
];

export const LAYOUTS = [
  [
    'year by month, with totals and means',
    file(
      `Inflow in million m3\nYear,${NAMES},Total`,
      chunks(MONTHS),
      (year) => `${year[0].y},${values(year, ',')},${sum(year)}`,
      `Mean,${NAMES.map(() => 5)},60\nSource: invented, 2020`,
    ),
    MONTHLY,
  ],
  [
    'year by month with no headings',
    file('', chunks(MONTHS), (year) => `${year[0].y} ${values(year, ' ')}`),
    MONTHLY,
    MM3,
  ],
  [
    'the same with a station and a total',
    file('', chunks(MONTHS), (year) => `2001 ${year[0].y} ${values(year, ' ')} ${sum(year)}`),
    MONTHLY,
    MM3,
  ],
  [
    'the same in water years',
    file('', chunks(WATER_YEARS), (year) => `${year[0].y} ${values(year, ' ')}`),
    volumesOf(WATER_YEARS, 1),
    { ...MM3, firstMonth: 10, waterYear: 'start' },
  ],
  [
    'US water years',
    file(
      `WY\t${[...NAMES.slice(9), ...NAMES.slice(0, 9)].join('\t')}`,
      chunks(WATER_YEARS),
      (year) => `${year[11].y}\t${values(year, '\t')}`,
    ),
    volumesOf(WATER_YEARS, ACRE_FOOT),
    { unit: 'acre-ft' },
  ],
  [
    'water years in rows',
    file('Water Year,Month,Inflow (TAF)', WATER_YEARS, (s) => `${s.y + (s.m > 9 ? 1 : 0)},${s.mon},${s.q}`),
    volumesOf(WATER_YEARS, 1000 * ACRE_FOOT),
  ],
  [
    'Roman months of a hydrological year',
    file(
      'Hydrologický rok;XI;XII;I;II;III;IV;V;VI;VII;VIII;IX;X',
      chunks(months(1999, 11)),
      (year) => `${year[11].y};${values(year, ';')}`,
    ),
    volumesOf(months(1999, 11), 1),
    MM3,
  ],
  [
    'numbered months',
    file(`year,${numbered(12, (m) => m)}`, chunks(MONTHS), (year) => `${year[0].y},${values(year, ',')}`),
    MONTHLY,
    MM3,
  ],
  [
    'initials of months',
    file('An;J;F;M;A;M;J;J;A;S;O;N;D', chunks(MONTHS), (year) => `${year[0].y};${values(year, ';')}`),
    MONTHLY,
    MM3,
  ],
  [
    'an R time series',
    file(`     ${NAMES.join(' ')}`, chunks(MONTHS), (year) => `${year[0].y} ${values(year, ' ')}`),
    MONTHLY,
    MM3,
  ],
  [
    'fixed columns with blanks',
    file(
      `Year${NAMES.map((name) => name.padStart(8)).join('')}   Total`,
      chunks(MONTHS),
      (year) =>
        `${year[0].y}${year.map((s) => String(s.i === 14 ? '' : s.q).padStart(8)).join('')}  ${sum(year).toFixed(2)}`,
    ),
    except(MONTHLY, '2000-03'),
    MM3,
  ],
  [
    'years across',
    file(
      'Month,1999,2000,2001,Mean',
      NAMES,
      (name, m) =>
        `${name},${values(
          MONTHS.filter((s) => s.m === m + 1),
          ',',
        )},5`,
    ),
    MONTHLY,
    MM3,
  ],
  [
    'a page of a yearbook',
    file(
      `Daily mean discharge in m3/s, 2000\nDay;${NAMES.join(';')}`,
      numbered(31, (d) => d),
      (d) => `${d};${numbered(12, (m) => dayOf2000(m, d)).join(';')}`,
      `Mean;${NAMES.map(() => 5).join(';')}`,
    ),
    volumesOf(YEAR_2000, CUMEC_DAY),
  ],
  [
    'day, month and year under headings',
    file('Tag;Monat;Jahr;Q [m³/s]', DAYS, (s) => `${s.d};${s.m};${s.y};${s.qc}`),
    CUMECS,
  ],
  ['day, month and year with none', file('', DAYS, (s) => `${s.d} ${s.m} ${s.y} ${s.q}`), CUMECS, M3S],
  ['year and month with none', file('', MONTHS, (s) => `${s.y} ${s.m} ${s.q}`), MONTHLY, MM3],
  ['month and year with none', file('', MONTHS, (s) => `${s.mon},${s.y},${s.q}`), MONTHLY, MM3],
  [
    'a year only beside January',
    file('Year,Month,Volume (GL)', MONTHS, (s) => `${s.m === 1 ? s.y : ''},${s.mon},${s.q}`),
    MONTHLY,
  ],
  ['each line in quotes', file('"Date,""Flow (m3/s)"""', DAYS, (s) => `"${s.iso},${s.q}"`), CUMECS],
  ['newest first', file('Date,Flow (m3/s)', DAYS.toReversed(), (s) => `${s.iso},${s.q}`), CUMECS],
  ['the value before the date', file('Flow (m3/s)|Date', DAYS, (s) => `${s.q}|${s.iso}`), CUMECS],
  ['a row of units', file('Date\tLevel\tQ\n\tm\tm3/s', DAYS, (s) => `${s.iso}\t${s.d / 7}\t${s.q}`), CUMECS],
  [
    'spaces within headings and dates',
    file('Date Mean flow (m3/s)', DAYS, (s) => `${s.d} ${s.mon} ${s.y} ${s.q}`),
    CUMECS,
  ],
  ['spaces and decimal commas', file('', DAYS, (s) => `${s.iso} ${s.qc}`), CUMECS, M3S],
  ['a constant column', file('', DAYS, (s) => `${s.iso},130.5,${s.q},A`), CUMECS, M3S],
  [
    'headings repeated on each page',
    file('', BY_MONTH, (month) =>
      file('Date,Flow (m3/s)', month, (s) => `${s.iso},${s.q}`, `Total,${sum(month)}`),
    ),
    CUMECS,
  ],
  [
    'a Markdown table',
    file('| Month | Inflow (Mm3) |\n|---|---|', MONTHS, (s) => `| ${s.y}-${s.mm} | ${s.q} |`),
    MONTHLY,
  ],
  [
    'a heading wrapped in its cell',
    file('sep=,\nDate,"Flow\n(m3/s)"', DAYS, (s) => `${s.iso},${s.q}`),
    CUMECS,
  ],
  [
    'hourly readings',
    file('Date,Time,Flow (m3/s)', DAYS, (s) =>
      numbered(24, (h) => `${s.iso},${h - 1}:00,${s.q + (h % 2 ? 1 : -1)}`).join('\n'),
    ),
    CUMECS,
  ],
];
