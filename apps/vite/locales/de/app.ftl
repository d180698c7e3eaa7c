### Model-written translation.

unread =
    Du hast <b>{ $count ->
        [one] eine Nachricht
       *[other] { $count } Nachrichten
    }</b>.
one-more = Noch eine
