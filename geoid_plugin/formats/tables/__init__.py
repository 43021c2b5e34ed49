"""The one reader of users' tables, which accounts for every column, unit and row.

A file goes through these steps:

1. `opening` gets its rows of cells, from `splitting` or `workbooks`.
2. `arranging` finds the header (`heading`), the data and the rows at the foot (`footers`): a `Table`.
3. `matching` gives each column a role of the table's kind, by the user's `instructions` or by the words of its
   header (`headers`, `vocabulary`). `roles` and `kinds` declare those.
4. `reading` stops where a column that matters may lie unused, logs each column, and converts the values.
"""
