// A stand-in for a server's words.txt: the phrase lists, the small words that shape a sentence, and common words of
// a game. A word is here only if a server gives it the same class, since a wrong entry misleads more than a missing one.

/** By type. `form=base` is another form of a word, and `word:extra` gives a plural or a number's value. */
const WORDS: Record<string, string> = {
  VER: `hello hi=hello hallo=hello hola=hello greetings bye goodbye farewell cya adios yes ok yep yup=yep thank sorry
    work finish abort buy purchase sell is:are was be do does=do have has=have had=have can will like want need
    give take get make made=make go come tell told=tell say ask=say know see look let find show talk
    heal kill open close play eat sleep follow leave stay learn cast
    borrow pay use try think love kiss smile`,
  'VER-PAS': 'done=do did=do',
  'VER-NEG': "not don't=do doesn't=do won't",
  'VER-CON': 'would=will could=can should=shall may',
  OBJ: `job help ayuda task quest favor favour offer deal trade nothing something everything name
    money coin=money gold silver iron wood stone ore coal oil
    sword dagger knife axe club bow arrow spear hammer staff weapon shield armor armour=armor helmet cloak hat ring
    key book letter map scroll note present list item price reward
    house home tower castle city town village tavern bank shop temple library gate ferry island
    mountain cave dungeon mine flower herb fire magic
    piece bottle sack loaf glass pair suit`,
  'OBJ-FOO': 'food apple bread cheese meat ham carrot onion pie egg mushroom flour honey sandwich',
  'OBJ-FOO-FLU': 'water milk beer wine tea soup potion antidote poison',
  'OBJ-PRO': 'it this:these that=this:those none',
  'OBJ-OBS': 'my your',
  'SUB-PRO': 'i:we me=i:us you he she',
  SUB: `friend man woman boy girl child mother brother sister son daughter
    king queen knight guard wizard monster dragon giant ghost dwarf elf orc troll`,
  'SUB-ANI': 'cat dog rat wolf bear',
  ADJ: 'sure complete another good well=good bad old young big small little great dark rare strong much many',
  'ADJ-COL': 'red green blue black white golden',
  NUM: `no:0 zero:0 a:1 an:1 one:1 two:2 three:3 four:4 five:5 six:6 seven:7 eight:8 nine:9 ten:10 eleven:11
    twelve:12 twenty:20 thirty:30 forty:40 fifty:50 hundred:100 thousand:1000`,
  PRE: 'about by for from in of on with there',
  QUE: 'what where who why how if',
  IGN: 'please the to some any very so but yet again yeah',
};

/** In the format of words.txt. */
export const DEFAULT_WORDS = Object.entries(WORDS)
  .flatMap(([type, words]) =>
    words.split(/\s+/).map((word) => word.replace(/^[^=:]+/, `$& ${type} `).replace(':', ' ')),
  )
  .join('\n');
