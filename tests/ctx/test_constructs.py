"""Each construct, with a text that it finds, what it underlines there, and a text that it skips."""

import pytest
from ctx.running import underlined

TERMS = [
    ("goose", "Geese crossed the lane.", "Geese", "A gosling crossed the lane."),
    ("sang", "They sang all night.", "sang", "They sing all night."),
    ("baker", "The baker's van is late.", "baker's", "The bakery van is late."),
    ("oslo", "We like Oslo's parks.", "Oslo's", "We like Bergen's parks."),
    ("o’clock", "Come at six o'clock.", "o'clock", "Wind the clock."),
    ("F@swim", "We swim daily.", "swim", "She swims daily."),
    ("L@building", "Two buildings fell.", "buildings", "They are building a shed."),
    ("L@zorblat", "A zorblat fell.", "zorblat", "A brick fell."),
    ("fire_engine", "Two fire engines came.", "fire engines", "The engine is on fire."),
    ("fire_engine", "It is fire-engine red.", "fire-engine", "It is engine red."),
    ("F@take_off", "We take off soon.", "take off", "We took off late."),
    ('"cup of tea"', "Bring two cups of tea.", "cups of tea", "Bring a cup of hot tea."),
    ('"red|green F@apples"', "I sell green apples.", "green apples", "I sold a green apple."),
    ('"we may_go|leave now"', "We may go now.", "We may go now", "We may stay now."),
    ('"salt AND pepper"', "Add salt and pepper.", "salt and pepper", "Add pepper and salt."),
    ('"the (@A)? door"', "Shut the red door.", "the red door", "Shut the big red door."),
    ('"(very)? cold"', "It is cold.", "cold", "It is very warm."),
]
ASPECTS = [
    ("book@V", "They booked a room.", "booked", "She wrote a book."),
    ("book@N", "She wrote a book.", "book", "They booked a room."),
    ("work@V1", "We have worked here.", "worked", "She has worked here."),
    ("work@V1", "Ann and I work here.", "work", "Ann and Tom work here."),
    ("work@V2", "You should work less.", "work", "I should work less."),
    ("close@V2", "Close the door.", "Close", "They close the door."),
    ("work@V3", "The nurses were working.", "working", "We were working."),
    ("sing@V3", "She dances and sings.", "sings", "I dance and sing."),
    ("leave@V-", "I want to leave.", "leave", "I must leave."),
    ("swim@V-", "Swimming is healthy.", "Swimming", "He is swimming."),
    ("kind@A", "She is very kind.", "kind", "This kind of tea is rare."),
    ("early@E", "We left early.", "early", "We took an early train."),
    ('"@T cat"', "I fed the cat.", "the cat", "I fed my cat."),
    ("a@T", "It is a start.", "a", "Her grade was A."),
    ('"@D cup"', "I like those cups.", "those cups", "I like the cups."),
    ("that@D", "Take that cup.", "that", "I know that you care."),
    ('"@M mile"', "We ran six miles.", "six miles", "We ran many miles."),
    ("F@her@P", "I saw her yesterday.", "her", "I saw her bicycle."),
    ("F@her@S", "I saw her bicycle.", "her", "I saw her yesterday."),
    ('"@Y town"', "We drove through town.", "through town", "We left town."),
    ('"@Q egg"', "Buy several eggs.", "several eggs", "Buy these eggs."),
    ("happy@-", "He isn't very happy.", "happy", "He is very happy."),
    ("happy@+", "He is not rich, but he is happy.", "happy", "He was never happy."),
    ("cheap@+", "It is not only cheap.", "cheap", "It is not cheap."),
    ("book@V@-", "We did not book it.", "book", "It is not a book."),
]
SENSES = [
    ("S@Top>Product>Food", "She bought two lemons.", "lemons", "She bought two chairs."),
    ("S@Top>Product>Food", "We like ice cream.", "ice cream", "We like the dog."),
    ("S@Top>LivingThing>Animal", "The otter's den is here.", "otter's", "I ate a hot dog."),
    ("S@Top>LivingThing>Animal", "A duck swam past.", "duck", "They duck under the rope."),
    ('"a hot S@Top>Product>Food"', "It is a hot pie.", "a hot pie", "It is a hot day."),
    ("T@Top>Sport", "She teaches judo.", "judo", "She teaches algebra."),
    ("T@Top>Society>Politics", "The election is near.", "election", "The harvest is near."),
    ("G@America", "They flew to Cuba.", "Cuba", "They flew to Kenya."),
    ("G@Europe>France", "He lives in Lyon.", "Lyon", "He lives in Turin."),
    ("G@United_States", "We left New York.", "New York", "We left Toronto."),
    ("G@Asia", "I love Japanese gardens.", "Japanese", "I broke the china."),
    ("S@Top>Location>Water@instance", "We saw the Danube.", "Danube", "We saw the river."),
    ("S@Top>Location>Water@class", "We saw the river.", "river", "We saw the Danube."),
    ("S@Top>LivingThing>Animal_multiS", "I saw a crane.", "crane", "I saw a giraffe."),
    ("@N_multiT", "It has a virus.", "virus", "It has a violin."),
    ("_multiG", "We love Birmingham.", "Birmingham", "We love Nairobi."),
    ("S@Top>Location::_multiS", "She works in Darwin.", "Darwin", "She admires Darwin."),
    ("S@Top>Product>Food::pear|plum", "I ate a mango.", "mango", "I ate some plums."),
    ("dog::guide_dog", "A dog barked.", "dog", "A guide dog barked."),
]
LOGIC = [
    ("rain AND coat|hat", "My hat kept the rain off.", "rain", "The rain stopped."),
    ('"last call" OR closing', "It is the last call.", "last call", "Call me last."),
    ("tea AND NOT milk", "I drink tea.", "tea", "I drink tea with milk."),
    ("tea OR coffee AND cake", "I drink tea.", "tea", "I drink coffee."),
    ("(tea OR coffee) AND cake", "I had coffee and cake.", "coffee", "I drink tea."),
    ("tea AND NOT (milk AND sugar)", "Tea with milk.", "Tea", "Tea with milk and sugar."),
    ("go AND WORDS<4", "Well, go on!", "go", "Well, go on then!"),
    ("go AND WORDS>3", "Well, go on then!", "go", "Well, go on!"),
    ("WORDS=3", "Well, go on!", "Well, go on!", "Go on!"),
    ("rain AND {{coat}}", "My coat kept the rain off.", "coat", "My coat is dry."),
    ('"a {{big}}|small if"', "It is a small if.", "a small if", "It is small."),
    ('"a {{big}} if"', "It is a big if.", "big", "It is big."),
]
DISTANCES = [
    ("[lock door]~3", "The door has a lock.", "lock", "The door has a new lock."),
    ("[lock door]-2", "Lock the door.", "Lock", "The door locks."),
    ("[lock door]-2", "Lock the door.", "Lock", "Lock the back door."),
    ("[wash {{dry}} fold]-4", "Wash, dry, fold.", "dry", "Wash, fold, dry."),
    ('[sun "come out"]-2', "The sun soon came out.", "sun", "The sun very soon came out."),
    ('["at last" rain]~3', "At last it rained.", "At last", "At first it rained."),
    ("[parcel today]-2", "Parcels will be sent today.", "Parcels", "Parcels go out today."),
    ("[very very]~2", "It is very, very odd.", "very very", "It is very odd."),
    ("[cat|dog cat]~2", "A cat and dog met.", "dog", "A cat met us."),
    ('[(bus OR "night train") late]-3', "The night train is late.", "night train", "It is late."),
    (r"[ready \?]-1", "Are you ready?", "ready", "You are ready."),
]
PATTERNS = [
    ("organi[sz]e", "She organised it.", "organised", "She is organic."),
    ("colou?r", "Pick a color.", "color", "Pick a collar."),
    ("F@un.*able", "It is unbreakable.", "unbreakable", "It is breakable."),
    (r"\d{4}", "It was 1987.", "1987", "It was 198."),
    (".*_minister", "The prime minister spoke.", "prime minister", "The minister spoke."),
    ('"[0-9]+ ?kg"', "It weighs 12kg.", "12kg", "It weighs some kg."),
    ('"[0-9]+ ?kg"', "It weighs 12 kg.", "12 kg", "It weighs 12 lb."),
    ('"[0-9.,]+ ?£"', "It cost 4,50£.", "4,50£", "It cost 4,50$."),
    (r"[0-9]+\%", "Sales fell 15% today.", "15%", "Sales fell 15 today."),
    (r"C\+\+", "I write C++ daily.", "C++", "I write C daily."),
    (r"\#monday", "Happy #Monday to all.", "#Monday", "Happy Monday to all."),
    (r"Dr\.", "Ask Dr. Ito.", "Dr.", "Ask for a dry towel."),
    (r"snake\_case", "Use snake_case here.", "snake_case", "Use snake case here."),
]


@pytest.mark.parametrize(
    ("rule", "text", "words", "other"), TERMS + ASPECTS + SENSES + LOGIC + DISTANCES + PATTERNS
)
def test_construct(rule, text, words, other):
    assert " ".join(underlined(rule, text)) == words
    assert underlined(rule, other) == []


def test_only_the_occurrences_within_the_distance_are_underlined():
    text = "One key hung by the old front gate and two keys lay in the lock."
    assert underlined("[{{key}} lock]~4", text) == ["keys"]
    assert underlined("[{{key}} lock]-4", text) == ["keys"]


def test_a_macro_stands_wherever_a_term_can():
    macros = 'macro: pet = cat OR "guinea pig"\nmacro: kin = aunt|{pet}'
    assert underlined('"my {kin} slept"', "My guinea pig slept.", macros) == ["My guinea pig slept"]
    assert underlined("[feed {{{kin}}}]-2", "Feed the cats.", macros) == ["cats"]
    assert underlined("{kin}::cat", "My aunt has a cat.", macros) == ["aunt"]
    assert underlined("{kin}", "My uncle has a pig.", macros) == []


def test_a_macro_may_hold_a_whole_rule():
    macro = "macro: storm = [wind rain]~2 AND NOT sun"
    assert underlined("coat AND {storm}", "Wind and rain need a coat.", macro) == ["coat"]
    assert underlined("coat AND {storm}", "Wind and rain and sun need a coat.", macro) == []


def test_scope_decides_whether_sentences_share_a_context():
    text = "The oven is hot.\n\nFetch the tray."
    assert underlined("tray AND oven", text) == []
    assert underlined("tray AND oven", text, "scope: text") == ["tray"]
    assert underlined("[oven {{tray}}]-6", text, "scope: text") == ["tray"]
    assert underlined("[oven {{tray}}]-5", text, "scope: text") == []
    assert underlined("tray AND WORDS=7", text, "scope: text") == ["tray"]


def test_entries_add_to_the_table():
    entry = "entry: blini|zorb_cake = S@Top>Product>Food>Snack T@Top>Party G@Europe>Zorbia"
    text = "We had zorb cakes and lemons."
    assert underlined("S@Top>Product>Food", text, entry) == ["zorb cakes", "lemons"]
    for rule in ("S@Top>Product>Food>Snack", "T@Top>Party", "G@Zorbia", "G@Europe@class"):
        assert underlined(rule, text, entry) == ["zorb cakes"]
    assert underlined("G@Europe@instance", text, entry) == []
    assert underlined("G@Europe@instance", text, entry + " @instance") == ["zorb cakes"]
    assert underlined("G@Europe", text) == []
