unread =
    You have <b>{ $count ->
        [one] one message
       *[other] { $count } messages
    }</b>.
one-more = One more
