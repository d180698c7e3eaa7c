-brand = Lumen

site = { -brand }
    .title = { -brand }: photos in every language
    .description = A small photo-sharing app, localized with ftlkit.
nav-photos = Photos
nav-invite = Invite
language-switcher =
    .aria-label = Language
footer-note = A demo of ftlkit. Its translations are model-written.
footer-not-found = See the 404 page
footer-error = See the error page
show-source = Show the FTL

## Home

hello-world = Hello, world!
tagline = { -brand } is where your photos meet your friends, <strong>each in their own language</strong>.
playground-title = Names, genders and plurals
# $userName (String) - The name that was typed in.
hello-user = Hello, { $userName }!
# $userName (String) - Who shared the photos.
shared-photos =
    { $userName } shared { $photoCount ->
        [0] no photos
        [one] one photo
       *[other] { $photoCount } photos
    } with { $userGender ->
        [female] her
        [male] his
       *[other] their
    } friends.
# A woman's first name that is common in your language.
sample-name = Anna
field-name = Name
field-gender = Gender
field-count = Number of photos
gender-female = Female
gender-male = Male
gender-other = Unspecified
side-client = Client Component
side-server = Server Component

## Gallery

gallery-title = Dates, numbers, attributes and rich text
gallery-search =
    .placeholder = Search by title
    .aria-label = Search photos
photo-peaks = First light on the peaks
photo-dunes = Dunes at noon
photo-coast = The coast by moonlight
photo-details =
    { DATETIME($taken, dateStyle: "long") } · { $likes ->
        [one] { $likes } like
       *[other] { $likes } likes
    }
gallery-invite = Photos are <em>better together</em>. <invite>Invite a friend</invite> to { -brand }.

## Invitations

invite-title = Invite a friend
invite-text = The server answers this form in your language. No mail is sent.
invite-example = A Server Action
invite-field = Email address
    .placeholder = name@example.com
invite-send = Send invitation
# $address (String) - An email address.
invite-sent = An invitation to { -brand } is ready for { $address }.
invite-invalid = That is not an email address. It needs an @.

## Errors

not-found-title = Page not found
not-found-text = There is nothing at this address. <home>Go back to the photos</home>.
error-title = Something went wrong
error-text = This page could not be shown. <home>Go back to the photos</home>.

## Prints

order-title = Prices, lists and relative times
field-currency = Currency
order-total = { $price }, ordered { RELATIVETIME($placed, $now) }
order-delivery = Delivery: { $days }
