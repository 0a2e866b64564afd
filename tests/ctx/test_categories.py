from ctx.running import classify, underlined

MODEL = """
category: garden
when: rose|tulip
when: spade
weight: 2.5
when: plastic
weight: -1

category: kitchen
when: oven
weight: 3
"""


def test_weights_add_up_and_order_the_categories():
    assert classify(MODEL, "A rose lay by the oven.") == [("kitchen", 3), ("garden", 1)]
    assert classify(MODEL, "A rose and a spade lay by the oven.") == [
        ("garden", 3.5),
        ("kitchen", 3),
    ]


def test_a_category_needs_a_positive_total():
    assert classify(MODEL, "It is a plastic tulip.") == []
    assert classify(MODEL, "") == []


def test_a_rule_counts_once_in_each_context():
    text = "The tulips face a tulip. Tulips fade."
    assert classify(MODEL, text) == [("garden", 2)]
    assert classify("scope: text" + MODEL, text) == [("garden", 1)]


def test_always_include_and_exclude_override_the_weights():
    model = "category: c\nwhen: tea\nweight: -2\nwhen: urgent\nweight: always include"
    assert classify(model, "The tea is urgent.") == [("c", -2)]
    model = "category: c\nwhen: tea\nwhen: spam\nweight: exclude"
    assert classify(model, "I like tea.") == [("c", 1)]
    assert classify(model, "This is spam. I like tea.") == []


def test_the_verdict_with_the_higher_priority_prevails():
    model = "category: c\nwhen: up\nweight: always include\npriority: {}\nwhen: in\nweight: exclude"
    assert classify(model.format(9), "Go up. Go in.") == [("c", 0)]
    assert classify(model.format(1), "Go in. Go up.") == []


def test_a_rule_may_name_a_category_that_is_defined_later():
    model = "category: picnic\nwhen: basket AND #garden\n" + MODEL
    assert classify(model, "The basket holds a tulip.") == [("picnic", 1), ("garden", 1)]
    assert classify(model, "The basket is empty.") == []


def test_priorities_let_categories_refer_to_each_other():
    model = """
category: fruit
when: apple
when: #computers
weight: exclude
priority: 5
category: computers
when: laptop AND #fruit
"""
    assert classify(model, "An apple fell.") == [("fruit", 1)]
    assert classify(model, "An Apple laptop fell.") == [("computers", 1)]


def test_a_rule_may_name_its_own_category():
    model = "category: c\nwhen: #c AND cake\nweight: 5\nwhen: tea"
    assert classify(model, "Tea and cake.") == [("c", 6)]
    assert classify(model, "Just cake.") == []


def test_an_alert_may_name_a_category():
    assert underlined("bed AND #garden", "The tulips fill the bed.", MODEL) == ["bed"]
    assert underlined("bed AND #garden", "The cats fill the bed.", MODEL) == []
    assert underlined("bed\n  AND NOT\n  #garden", "The cats fill the bed.", MODEL) == ["bed"]
