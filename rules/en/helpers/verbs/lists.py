"""Classes of verbs that the dictionary does not record."""

from __future__ import annotations

from ..words import word_set

# Nouns too, but hardly ever in the singular without a determiner.
SELDOM_BARE_NOUNS = word_set(
    """answer ask bite build buy call catch check climb cook cross cry dive draw drive drop fight
    find finish fix fly give go guess hate hit hold hunt invite jump keep kick kill kiss laugh
    leave lie listen look lose make meet mention miss move offer pass pick plan pull push raise
    reach read reply return ride rise run save say search sell share shout show sign smile solve
    spend stand start stay steal stop swim take teach think throw treat try turn visit wait walk
    want wash watch wear win wish decrease lift knock wake handle attempt"""
)
# Common both as verbs and as nouns that need no determiner.
OFTEN_BARE_NOUNS = word_set(
    """work help love change use play study sleep rain snow support need control practice travel
    exercise dance hope doubt fear research pay care respect trust experience design damage repair
    review release rest waste smoke drink talk focus increase cause access contact risk paint
    shop test order report record process produce end face form park plant train dress joke
    worry dream camp ski surf chat graduate"""
)
# Adjectives too.
ALSO_ADJECTIVES = word_set("live open close clean complete like correct")
# Nouns too, but after "be" and before a preposition, an adverb or a stop, they are passives.
OFTEN_PASSIVE = word_set(
    """release store ship process record list print form place rank rate label package install
    repair test review update view display feature schedule charge issue file sign charter
    reserve return replace transfer capture arrest sentence defeat draft trade honor honour
    launch host cover score estimate measure model mark bomb attack name design"""
)

WITHOUT_PASSIVE = word_set(
    """appear arise arrive become belong come consist depend die differ disagree disappear emerge
    exist fall flourish go happen laugh listen live look occur participate remain result rise seem
    sit sleep smile stay succeed suffer swim talk tend thrive travel vanish wait work cry agree rain
    snow walk stand run lie crawl bleed wonder sound last lurk glow sneeze cough yawn pray compete
    behave struggle complain dance joke shop chat ski"""
)
# With a person as the subject, these are active even when no object follows.
ACTIVITIES = word_set(
    """try write read eat drink study play cook watch do learn drive sing stop start begin move
    leave change grow think plan speak practice exercise smoke fight fly give hope decide
    continue win clean paint search return meet say want need like love know understand believe
    claim serve miss wonder hold ride pick look feel get have take make use buy spend"""
)
# Without an object these are passive, so they need "be".
NEEDING_OBJECT = word_set(
    """locate situate elect appoint found establish build destroy design write direct produce
    publish make create invent discover cause replace own approve sign arrest kill injure award
    nominate induct name rename bury educate construct demolish inhabit surround influence affect
    acquire purchase compose introduce defeat capture include involve select choose use complete
    abolish invite promote damage"""
)
# In the passive these still take an object: "she was given a prize".
TWO_OBJECTS = word_set("give offer award grant deny tell charge")
SELDOM_CONTINUOUS = word_set(
    """agree disagree belong consist contain depend deserve differ exist have know like love hate
    mean need own prefer seem tend want believe understand remember appear become happen occur
    lack sound"""
)
