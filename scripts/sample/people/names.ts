import { words } from '../text.ts';

/** Common names first. A name in another script is followed by `:` and its Latin spelling, for email addresses. */
export interface Names {
  given: string[];
  family: string[];
  /** A long tail, so that most surnames stay rare in a large shop. */
  rare?: string[];
}

const names = (given: string, family: string, stems?: string, endings = ''): Names => ({
  given: words(given),
  family: words(family),
  rare: stems ? words(stems).flatMap((stem) => words(endings).map((ending) => stem + ending)) : undefined,
});

export const NAMES = {
  english: names(
    `Olivia James Emma Liam Ava Noah Grace Henry Hannah Owen Chloe Ethan Nora Jack Ruby Samuel Claire Daniel Maya Theo Alice Ben Zoë Marcus Leah Miles
     Ivy Caleb Tess Isaac Naomi Oscar Erin Jonah Paige Felix Sadie Wyatt Imani Andre Morgan Elliot Hazel Simon Jade Connor Audrey Dylan`,
    `Smith Johnson Williams Brown Jones Miller Davis Wilson Anderson Taylor Thomas Moore Jackson White Harris Clark Lewis Walker Young Allen King Wright
     Scott Hill Green Adams Baker Nelson Carter Mitchell Roberts Turner Phillips Campbell Parker Evans Edwards Collins Stewart Morris Murphy Cook Rogers
     Cooper Reed Bailey Bell Kelly Howard Ward Cox Watson Brooks Bennett Gray Hughes Price Sanders Myers Ross Foster Powell Jenkins Perry Russell Sullivan
     O'Brien O'Connor McCarthy MacLeod Fisher Graham Wallace Hayes Gibson Ellis Porter Hunter Mason Dixon Palmer Holmes Knight Lloyd-Jones Okafor Cohen`,
    `Ash Black Brad Brook Cald Carl Craw Dal Fair Farn Gold Hal Hart Haw Hol Kings Lang Lock Mar Mil New Nor Oak Pem Rad Red Ridge Roth Shel Stan Thorn Wake Went West Whit Win`,
    'ford ley ton wood well field worth by more wick man stead',
  ),
  spanish: names(
    'Sofía Mateo Lucía José Camila Diego Valentina Andrés Elena Javier Inés Álvaro Carmen Pablo Marta Raúl',
    `García Rodríguez Martínez Hernández López González Pérez Sánchez Ramírez Torres Flores Rivera Gómez Díaz Cruz Morales Ortiz Gutiérrez Ruiz Álvarez
     Castillo Jiménez Moreno Romero Herrera Medina Aguilar Vargas Muñoz Núñez Peña Ibáñez Navarro Delgado Vega Cabrera`,
  ),
  asianAmerican: names(
    'Wei Mei Kevin Amy Min-jun Linh Jin Grace Eric Yuna Bo An Vivian Jason',
    'Li Nguyen Kim Chen Wang Lee Wu Park Tran Zhang Liu Ng Huang Lin Choi Yang Pham Xu Ho Zhou Wong Le',
  ),
  indian: names(
    'Priya Arjun Ananya Rohan Kavya Vikram Neha Aditya Isha Sanjay Meera Dev',
    'Patel Sharma Singh Kumar Shah Gupta Reddy Iyer Mehta Nair Rao Desai Joshi Kapoor Banerjee Chopra Menon Malhotra',
  ),
  german: names(
    'Anna Lukas Lena Jürgen Sophie Jonas Marie Felix Katrin Jörg Greta Matthias Hanna Sören Birgit Tobias',
    'Müller Schmidt Schneider Fischer Weber Meyer Wagner Becker Schulz Hoffmann Schäfer Koch Bauer Richter Klein Wolf Schröder Neumann Krüger Köhler König Weiß Jäger Günther',
    'Rosen Stein Linden Eichen Grün Schön Falken Hage Winter Alten Ober Wester',
    'berg feld bach thal hof mann hausen dorf',
  ),
  french: names(
    'Camille Léa Hugo Chloé Théo Amélie François Élodie Louis Manon Rémi Anaïs Benoît Juliette',
    'Martin Bernard Dubois Petit Durand Leroy Moreau Lefèvre Laurent Roux Fournier Girard Bonnet Mercier Faure Rousseau Chevalier Gauthier Lemaître Bélanger Côté Noël Marchand Dufour Brun Aubert',
  ),
  italian: names(
    'Giulia Marco Chiara Luca Francesca Niccolò Sara Matteo Elisa Davide',
    "Rossi Russo Ferrari Esposito Bianchi Romano Colombo Ricci Marino Greco Bruno Gallo Conti D'Angelo Mancini Giordano Rizzo Lombardi Moretti Cantù",
  ),
  dutch: names(
    'Sanne Daan Femke Bram Lotte Sem Anouk Thijs Maaike Joost',
    'Jansen Bakker Visser Smit Meijer Mulder Bos Vos Hendriks Dekker Brouwer Dijkstra Kuipers Veenstra Hoekstra Vermeulen',
  ),
  swedish: names(
    'Astrid Björn Elsa Måns Saga Erik Åsa Nils Linnéa Göran',
    'Andersson Johansson Karlsson Nilsson Eriksson Larsson Olsson Persson',
    'Lind Sjö Ny Ek Sand Hed Å Söder',
    'berg ström gren qvist lund',
  ),
  polish: names(
    'Łukasz Zofia Paweł Małgorzata Kuba Agnieszka Michał Ola',
    'Nowak Wójcik Kowalczyk Woźniak Mazur Krawczyk Kaczmarek Zając Król Wróbel Stępień Dudek Pawlak Sikora',
  ),
  brazilian: names(
    'João Beatriz Thiago Letícia Rafael Vitória Caio Luíza',
    'Silva Santos Oliveira Souza Pereira Lima Gonçalves Araújo Ribeiro Carvalho Conceição Magalhães Barbosa Simões',
  ),
  japanese: names(
    '陽子:yoko 翔太:shota さくら:sakura 健:ken 美咲:misaki 大輔:daisuke 結衣:yui 蓮:ren 直美:naomi 拓也:takuya',
    `田中:tanaka 佐藤:sato 鈴木:suzuki 高橋:takahashi 伊藤:ito 渡辺:watanabe 山本:yamamoto 中村:nakamura 小林:kobayashi 加藤:kato 吉田:yoshida
     山田:yamada 松本:matsumoto 井上:inoue 木村:kimura 林:hayashi 清水:shimizu 森:mori`,
  ),
  arabic: names(
    'ليلى:layla أحمد:ahmed فاطمة:fatima عمر:omar نور:noor يوسف:yousef مريم:maryam خالد:khalid',
    'حداد:haddad المنصوري:almansoori الهاشمي:alhashimi خليل:khalil النعيمي:alnuaimi ناصر:nasser الشامسي:alshamsi صالح:saleh الكعبي:alkaabi حمدان:hamdan',
  ),
};
export type Culture = keyof typeof NAMES;
