import type { Weighted } from '../random.ts';
import { list } from '../text.ts';
import type { Culture } from './names.ts';

/** In postcodes and phone numbers, `#` stands for any digit. */
type Town = [city: string, state: string, postcode: string, phone: string];

export interface Country {
  code: string;
  cultures: Weighted<Culture>;
  towns: Town[];
  /** `%` stands for the house number. */
  streets: string[];
  flat: string;
  companyForm: string;
}

const northAmerican = (city: string, state: string, postcode: string, area: number): Town => [
  city,
  state,
  postcode,
  `+1 (${area}) 555-0###`,
];
const ENGLISH_STREETS = list(
  'Maple, Oak, Cedar, Park, Lake, Hill, Church, Willow, Orchard, Market, Harbor, Juniper, Laurel, Mill, Spring, Union',
).flatMap((name) => list('Street, Avenue, Road, Lane').map((kind) => `% ${name} ${kind}`));
const MIXED: Weighted<Culture> = [
  ['english', 80],
  ['asianAmerican', 10],
  ['indian', 10],
];

const country = (
  code: string,
  cultures: Culture | Weighted<Culture>,
  flat: string,
  companyForm: string,
  streets: string[],
  towns: Town[],
): Country => ({
  code,
  cultures: typeof cultures === 'string' ? [[cultures, 1]] : cultures,
  flat,
  companyForm,
  streets,
  towns,
});

export const COUNTRIES: Weighted<Country> = [
  [
    country('US', [...MIXED, ['spanish', 16], ['italian', 3]], 'Apt', 'LLC', ENGLISH_STREETS, [
      northAmerican('San Francisco', 'CA', '9411#', 415),
      northAmerican('Los Angeles', 'CA', '9002#', 213),
      northAmerican('Oakland', 'CA', '9460#', 510),
      northAmerican('San Diego', 'CA', '9210#', 619),
      northAmerican('Brooklyn', 'NY', '1121#', 718),
      northAmerican('Seattle', 'WA', '9810#', 206),
      northAmerican('Portland', 'OR', '9721#', 503),
      northAmerican('Austin', 'TX', '7870#', 512),
      northAmerican('Chicago', 'IL', '6061#', 312),
      northAmerican('Denver', 'CO', '8020#', 303),
      northAmerican('Boston', 'MA', '0211#', 617),
      northAmerican('Atlanta', 'GA', '3031#', 404),
      northAmerican('Minneapolis', 'MN', '5540#', 612),
      northAmerican('Miami', 'FL', '3313#', 305),
      northAmerican('Nashville', 'TN', '3721#', 615),
    ]),
    58,
  ],
  [
    country('GB', MIXED, 'Flat', 'Ltd', ENGLISH_STREETS, [
      ['London', '', 'N1 #QP', '+44 20 7946 0###'],
      ['Manchester', '', 'M4 #BD', '+44 161 496 0###'],
      ['Bristol', '', 'BS6 #TJ', '+44 117 496 0###'],
      ['Edinburgh', '', 'EH3 #LR', '+44 131 496 0###'],
    ]),
    11,
  ],
  [
    country(
      'DE',
      'german',
      'Wohnung',
      'GmbH',
      list('Hauptstraße %, Lindenallee %, Goethestraße %, Mühlenweg %, Am Markt %'),
      [
        ['Berlin', 'DE-BE', '1043#', '+49 30 23125###'],
        ['München', 'DE-BY', '8033#', '+49 89 99998###'],
        ['Köln', 'DE-NW', '5067#', '+49 221 4710###'],
        ['Hamburg', 'DE-HH', '2025#', '+49 40 66969###'],
      ],
    ),
    7,
  ],
  [
    country('CA', [...MIXED, ['french', 25]], 'Unit', 'Inc.', ENGLISH_STREETS, [
      northAmerican('Toronto', 'ON', 'M5V #T#', 416),
      northAmerican('Vancouver', 'BC', 'V6B #A#', 604),
      northAmerican('Montréal', 'QC', 'H2T #S#', 514),
    ]),
    4,
  ],
  [
    country(
      'FR',
      'french',
      'Appartement',
      'SARL',
      list("% rue des Lilas, % avenue Jean-Jaurès, % rue de l'Église, % boulevard Voltaire"),
      [
        ['Paris', '', '7501#', '+33 1 99 00 ## ##'],
        ['Lyon', '', '69002', '+33 4 65 71 ## ##'],
        ['Orléans', '', '45000', '+33 2 61 91 ## ##'],
      ],
    ),
    4,
  ],
  [
    country('JP', 'japanese', '桜ハイツ', '商店', list('本町2-4-%, 栄町1-8-%, 緑町3-12-%'), [
      ['渋谷区', 'JP13', '150-000#', '+81 3 5550 ####'],
      ['大阪市', 'JP27', '530-001#', '+81 6 5550 ####'],
      ['京都市', 'JP26', '604-800#', '+81 75 555 ####'],
    ]),
    3.5,
  ],
  [
    country('AU', MIXED, 'Unit', 'Pty Ltd', ENGLISH_STREETS, [
      ['Sydney', 'NSW', '201#', '+61 2 5550 ####'],
      ['Melbourne', 'VIC', '305#', '+61 3 5550 ####'],
    ]),
    2,
  ],
  [
    country('ES', 'spanish', 'Piso', 'S.L.', list('Calle Mayor %, Avenida de la Constitución %, Calle del Olivo %'), [
      ['Madrid', 'M', '2801#', '+34 915 55# ###'],
      ['Málaga', 'MA', '2901#', '+34 952 55# ###'],
    ]),
    2,
  ],
  [
    country('IT', 'italian', 'Interno', 'S.r.l.', list('Via Roma %, Corso Garibaldi %, Via della Libertà %'), [
      ['Milano', 'MI', '2012#', '+39 02 5550 ####'],
      ['Bologna', 'BO', '4012#', '+39 051 555 ####'],
    ]),
    1.5,
  ],
  [
    country('NL', 'dutch', 'Etage', 'B.V.', list('Kerkstraat %, Molenweg %, Prinsengracht %'), [
      ['Amsterdam', '', '101# GH', '+31 20 555 ####'],
      ['Utrecht', '', '351# JK', '+31 30 555 ####'],
    ]),
    1.5,
  ],
  [
    country('SE', 'swedish', 'Lgh', 'AB', list('Storgatan %, Björkvägen %, Trädgårdsgatan %'), [
      ['Stockholm', '', '116 2#', '+46 8 465 004 ##'],
      ['Göteborg', '', '413 0#', '+46 31 390 06 ##'],
    ]),
    1.5,
  ],
  [
    country('AE', 'arabic', 'شقة', 'للتجارة', list('% شارع الوصل, % شارع النخيل, % شارع الكورنيش'), [
      ['دبي', '', '', '+971 4 555 ####'],
      ['أبوظبي', '', '', '+971 2 555 ####'],
    ]),
    1.5,
  ],
  [
    country('PL', 'polish', 'm.', 'Sp. z o.o.', list('ul. Długa %, ul. Ogrodowa %, ul. Kościuszki %'), [
      ['Kraków', '', '31-0##', '+48 12 555 ## ##'],
      ['Łódź', '', '90-0##', '+48 42 555 ## ##'],
    ]),
    1,
  ],
  [
    country('BR', 'brazilian', 'Apto', 'Ltda.', list('Rua das Flores %, Avenida São João %'), [
      ['São Paulo', 'SP', '0131#-000', '+55 11 5550-####'],
    ]),
    1,
  ],
  [
    country('IN', 'indian', 'Flat', 'Pvt Ltd', list('% Temple Road, % Station Road'), [
      ['Bengaluru', 'KA', '56003#', '+91 80 5550 ####'],
      ['Mumbai', 'MH', '40005#', '+91 22 5550 ####'],
    ]),
    1,
  ],
];
