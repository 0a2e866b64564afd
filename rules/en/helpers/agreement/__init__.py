"""Subject-verb agreement.

`subjects` finds the subject, `number` counts it, `verbs` compares, and `doubts` has the exceptions.
"""
