"""Everyday count nouns by the determiner that they usually take, and phrases that take none.

Nearly any noun can go bare in some trade's jargon, so only these nouns and the words for people
are reported for lacking an article.
"""

from __future__ import annotations

from ..words import word_set

# Said of a whole class more often than of one member.
GENERAL = word_set("""
    student thing animal child kid parent fact concept customer consumer scientist advertisement
    adult teenager worker tourist citizen employee vehicle product car machine robot visitor
    passenger resident researcher expert farmer immigrant foreigner youngster pupil insect bird
    vegetable flower shoe tool weapon chemical item toy soldier athlete politician""")

# Mostly a particular one, which the reader knows of.
KNOWN = word_set("""
    kitchen bathroom bedroom garden garage floor ceiling roof wall door window street road airport
    library museum beach park river lake mountain forest hill island city village country store shop
    supermarket mall office bank gym hotel restaurant classroom cinema zoo sky moon fridge oven sofa
    table desk shelf lecture lecturer professor author writer speaker reader article essay teacher
    manager owner driver boss user situation result answer system project meeting exam test team
    website page screen button file document room application program process event company economy
    region""")

# Mostly one of many, mentioned for the first time.
NEW = word_set("""
    job idea solution problem mistake question chance decision plan goal role example suggestion way
    method reason topic task career hobby habit gift present ticket letter message picture photo
    book novel story song movie poem newspaper magazine dictionary map list report computer laptop
    phone smartphone camera bicycle bike bus taxi truck boat house apartment flat chair bag box
    bottle cup knife pen pencil umbrella shirt hat coat jacket dog cat horse tree apple banana
    sandwich meal party trip journey walk ride shower nap headache accident appointment interview
    account password passport visa license licence certificate degree course lesson brother sister
    cousin chef dentist architect mechanic lawyer cookie cigarette wallet coin towel blanket pillow
    lamp mirror clock printer tablet ring necklace skirt sweater suitcase notebook diary postcard
    stamp envelope coupon reservation recipe menu spoon fork bowl basket ladder hammer tent bridge
    tower castle temple motorcycle van airplane helicopter ship puppy kitten cow lion tiger elephant
    snake monkey proposal complaint requirement statement miracle nightmare friend person nurse man
    woman boy girl baby family group club place town factory farm device game joke secret dream
    surprise challenge factor aspect option opinion environment area field score grade salary price
    feature relationship experiment survey attempt effort impression reputation lifestyle moment
    opportunity choice difference advantage impact effect issue subject language""")

# Counted only in one of their senses, so reported only with an adjective: "a good chance".
NEED_ADJECTIVE = word_set("""
    way dress watch key conclusion reason question chance place town field area grade price degree
    course moment effort environment man family party game subject issue choice difference advantage
    impact effect lifestyle opportunity language room office process application program test page
    screen file event score account present flat walk ride secret dream surprise challenge group
    club camera phone report plan interview experiment option""")

# Abstract with most adjectives ("public opinion"), but counted with one that sizes or rates them.
NEED_RATING = word_set("""
    reason field area grade price degree course effort man family party game subject issue choice
    difference advantage impact effect opinion decision opportunity language room office process
    application program test page screen file event score account challenge group government company
    economy life experience time day part point""")
RATINGS = word_set("""
    good bad big small large huge great new old young nice beautiful wonderful important different
    difficult easy hard long short happy serious major very simple better interesting famous perfect
    terrible amazing excellent successful special useful cheap expensive""")

TITLES = word_set("""
    president chairman chair chairwoman director head leader captain king queen emperor governor
    mayor minister secretary manager editor author founder owner professor commander chief coach
    treasurer champion winner runner-up host heir judge bishop principal dean deputy ambassador
    chancellor editor-in-chief co-founder officer executive assistant coordinator witness party
    father mother son daughter master speaker sheriff senator premier commissioner superintendent
    prince princess pope lord lieutenant colonel general sergeant consul rector pastor""")

# People who are often named with no article: in the family, in law and in set phrases.
BARE_PEOPLE = word_set("""
    mother father mom dad mum mommy daddy mama papa grandma grandpa granny baby man woman nobody
    somebody counsel plaintiff defendant petitioner respondent appellant buyer seller licensee
    tenant landlord contractor provider client victim hostage prisoner witness host master guard
    male female human fellow folk youth enemy god self sir madam fodder fool slave cook pilot
    guide""")

PLACES = word_set("""
    house apartment flat factory bag box bottle cup book novel story newspaper magazine letter movie
    picture photo bus taxi truck boat accident""")

# A verb and an object that needs "a", although the noun often goes bare elsewhere.
WITH_A = word_set("""
    have_question have_chance have_look have_headache have_plan have_dream have_choice have_party
    have_accident have_appointment have_cold have_fever have_conversation have_phone have_camera
    have_opinion have_meeting take_break take_look take_walk take_shower take_nap take_risk
    make_friend take_test take_picture take_photo take_seat take_chance take_bath take_rest
    make_decision make_difference make_choice make_plan make_call make_effort make_living
    make_promise make_reservation make_speech ask_question get_chance get_degree give_chance
    give_speech give_presentation play_role tell_lie tell_joke start_business run_business
    start_family find_way""")

SET_PHRASES = word_set("""
    for_example in_person in_hospital in_office on_foot on_topic on_task on_message at_table
    to_table to_floor on_camera on_screen in_store on_site on_street in_country in_museum keep_house
    move_house play_house give_way make_way set_foot take_shape open_shop close_shop talk_shop
    on_target in_situation in_result of_government in_government from_government to_government
    by_government of_application on_application have_company keep_company in_company for_company
    with_company for_building for_answer with_method in_answer from_fact on_fact in_house
    separate_fact to_suggestion on_speaker in_pencil in_pen of_habit of_fact in_fact of_concept
    in_concept on_goal with_child on_ship on_horse with_fact in_story""")

# Set phrases whose adjective would otherwise call for "a".
BARE_WITH_MODIFIER = word_set("""
    good_reason sufficient_reason great_effort considerable_effort good_company bad_company
    fair_game big_game small_game wild_game open_country rough_country farm_country hill_country
    wine_country holy_cow great_effect good_effect great_advantage good_advantage
    good_word open_road""")

# Also a food, a material, a kind of land or an art: "topped with banana", "in dense forest".
ALSO_STUFF = word_set("""
    apple banana newspaper forest beach wall cinema""")
