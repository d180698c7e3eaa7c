### Model-written translation.

-brand =
    { $case ->
       *[nominative] Lumen
        [genitive] Lumena
        [locative] Lumenie
    }

site = { -brand }
    .title = { -brand }: zdjęcia w każdym języku
    .description = Mała aplikacja do udostępniania zdjęć, zlokalizowana za pomocą ftlkit.
nav-photos = Zdjęcia
nav-invite = Zaproś
language-switcher =
    .aria-label = Język
footer-note = Demonstracja ftlkit. Tłumaczenia napisał model językowy.
footer-not-found = Zobacz stronę 404
footer-error = Zobacz stronę błędu
show-source = Pokaż FTL

hello-world = Witaj, świecie!
tagline = W { -brand(case: "locative") } Twoje zdjęcia trafiają do znajomych, <strong>do każdego w jego języku</strong>.
playground-title = Imiona, rodzaj i liczba mnoga
hello-user = Cześć, { $userName }!
shared-photos =
    { $userName } { $userGender ->
        [female] udostępniła
        [male] udostępnił
       *[other] udostępnia
    } znajomym { $photoCount ->
        [one] jedno zdjęcie
        [few] { $photoCount } zdjęcia
        [many] { $photoCount } zdjęć
       *[other] { $photoCount } zdjęcia
    }.
sample-name = Anna
field-name = Imię
field-gender = Płeć
field-count = Liczba zdjęć
gender-female = Kobieta
gender-male = Mężczyzna
gender-other = Nie podano
side-client = Komponent kliencki
side-server = Komponent serwerowy

gallery-title = Daty, liczby, atrybuty i tekst sformatowany
gallery-search =
    .placeholder = Szukaj według tytułu
    .aria-label = Szukaj zdjęć
photo-peaks = Pierwsze światło na szczytach
photo-dunes = Wydmy w południe
photo-coast = Wybrzeże w blasku księżyca
photo-details =
    { DATETIME($taken, dateStyle: "long") } · { $likes ->
        [one] { $likes } polubienie
        [few] { $likes } polubienia
       *[many] { $likes } polubień
    }
gallery-invite = Zdjęcia <em>lepiej oglądać razem</em>. <invite>Zaproś kogoś</invite> do { -brand(case: "genitive") }.

invite-title = Zaproś kogoś
invite-text = Serwer odpowie na ten formularz w Twoim języku. Żadna wiadomość nie zostanie wysłana.
invite-example = Akcja serwerowa
invite-field = Adres e-mail
    .placeholder = nazwa@example.com
invite-send = Wyślij zaproszenie
invite-sent = Zaproszenie do { -brand(case: "genitive") } dla { $address } jest gotowe.
invite-invalid = To nie jest adres e-mail. Brakuje znaku @.

not-found-title = Nie znaleziono strony
not-found-text = Pod tym adresem nic nie ma. <home>Wróć do zdjęć</home>.
error-title = Coś poszło nie tak
error-text = Nie udało się wyświetlić tej strony. <home>Wróć do zdjęć</home>.

## Prints

order-title = Ceny, listy i czas względny
field-currency = Waluta
order-total = { $price }, zamówiono { RELATIVETIME($placed, $now) }
order-delivery = Dostawa: { $days }
