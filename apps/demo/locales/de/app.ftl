### Model-written translation.

site = { -brand }
    .title = { -brand }: Fotos in jeder Sprache
    .description = Eine kleine App zum Teilen von Fotos, lokalisiert mit ftlkit.
nav-photos = Fotos
nav-invite = Einladen
language-switcher =
    .aria-label = Sprache
footer-note = Eine Demo von ftlkit. Die Übersetzungen stammen von einem Sprachmodell.
footer-not-found = 404-Seite ansehen
footer-error = Fehlerseite ansehen
show-source = FTL anzeigen

hello-world = Hallo, Welt!
tagline = Bei { -brand } erreichen deine Fotos deine Freunde, <strong>alle in ihrer eigenen Sprache</strong>.
playground-title = Namen, Geschlecht und Plural
hello-user = Hallo, { $userName }!
shared-photos =
    { $userName } hat { $photoCount ->
        [0] keine Fotos
        [one] ein Foto
       *[other] { $photoCount } Fotos
    } mit { $userGender ->
        [female] ihren
        [male] seinen
       *[other] den eigenen
    } Freunden geteilt.
sample-name = Anna
field-name = Name
field-gender = Geschlecht
field-count = Anzahl der Fotos
gender-female = Weiblich
gender-male = Männlich
gender-other = Keine Angabe
side-client = Client-Komponente
side-server = Server-Komponente

gallery-title = Datum, Zahlen, Attribute und formatierter Text
gallery-search =
    .placeholder = Nach Titel suchen
    .aria-label = Fotos durchsuchen
photo-peaks = Erstes Licht auf den Gipfeln
photo-dunes = Dünen am Mittag
photo-coast = Die Küste im Mondschein
photo-details =
    { DATETIME($taken, dateStyle: "long") } · { $likes ->
        [one] Gefällt einer Person
       *[other] Gefällt { $likes } Personen
    }
gallery-invite = Fotos sind <em>gemeinsam schöner</em>. <invite>Lade jemanden</invite> zu { -brand } ein.

invite-title = Jemanden einladen
invite-text = Der Server beantwortet dieses Formular in deiner Sprache. Es wird keine E-Mail versendet.
invite-example = Eine Server Action
invite-field = E-Mail-Adresse
    .placeholder = name@example.com
invite-send = Einladung senden
invite-sent = Eine Einladung zu { -brand } liegt für { $address } bereit.
invite-invalid = Das ist keine E-Mail-Adresse. Sie braucht ein @.

not-found-title = Seite nicht gefunden
not-found-text = Unter dieser Adresse gibt es nichts. <home>Zurück zu den Fotos</home>.
error-title = Etwas ist schiefgelaufen
error-text = Diese Seite konnte nicht angezeigt werden. <home>Zurück zu den Fotos</home>.

## Prints

order-title = Preise, Listen und relative Zeiten
field-currency = Währung
order-total = { $price }, { RELATIVETIME($placed, $now) } bestellt
order-delivery = Lieferung: { $days }
