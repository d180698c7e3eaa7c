### Model-written translation.

-brand = لومن

site = { -brand }
    .title = { -brand }: صور بكل اللغات
    .description = تطبيق صغير لمشاركة الصور، مترجم باستخدام ftlkit.
nav-photos = الصور
nav-invite = دعوة
language-switcher =
    .aria-label = اللغة
footer-note = عرض توضيحي لمكتبة ftlkit. الترجمات من كتابة نموذج لغوي.
footer-not-found = عرض صفحة 404
footer-error = عرض صفحة الخطأ
show-source = عرض نص FTL

hello-world = مرحبًا بالعالم!
tagline = في { -brand } تصل صورك إلى أصدقائك، <strong>كلٌّ بلغته</strong>.
playground-title = الأسماء والجنس وصيغ الجمع
hello-user = مرحبًا يا { $userName }!
shared-photos =
    { $userGender ->
        [female] شاركت
       *[other] شارك
    } { $userName } { $photoCount ->
        [zero] ألبومًا فارغًا
        [one] صورة واحدة
        [two] صورتين
        [few] { $photoCount } صور
        [many] { $photoCount } صورةً
       *[other] { $photoCount } صورة
    } مع { $userGender ->
        [female] أصدقائها
        [male] أصدقائه
       *[other] الأصدقاء
    }.
sample-name = ليلى
field-name = الاسم
field-gender = الجنس
field-count = عدد الصور
gender-female = أنثى
gender-male = ذكر
gender-other = غير محدد
side-client = مكوّن العميل
side-server = مكوّن الخادم

gallery-title = التواريخ والأرقام والسمات والنص المنسّق
gallery-search =
    .placeholder = ابحث بالعنوان
    .aria-label = البحث في الصور
photo-peaks = أول ضوء على القمم
photo-dunes = الكثبان وقت الظهيرة
photo-coast = الساحل في ضوء القمر
photo-details =
    { DATETIME($taken, dateStyle: "long") } · { $likes ->
        [zero] لا إعجابات
        [one] إعجاب واحد
        [two] إعجابان
        [few] { $likes } إعجابات
        [many] { $likes } إعجابًا
       *[other] { $likes } إعجاب
    }
gallery-invite = الصور <em>أجمل معًا</em>. <invite>ادعُ صديقًا</invite> إلى { -brand }.

invite-title = ادعُ صديقًا
invite-text = يرد الخادم على هذا النموذج بلغتك. لن تُرسل أي رسالة.
invite-example = إجراء على الخادم
invite-field = البريد الإلكتروني
    .placeholder = name@example.com
invite-send = إرسال الدعوة
invite-sent = دعوة { $address } إلى { -brand } جاهزة.
invite-invalid = هذا ليس عنوان بريد إلكتروني. ينقصه الرمز @.

not-found-title = الصفحة غير موجودة
not-found-text = لا يوجد شيء في هذا العنوان. <home>العودة إلى الصور</home>.
error-title = حدث خطأ ما
error-text = تعذّر عرض هذه الصفحة. <home>العودة إلى الصور</home>.

## Prints

order-title = الأسعار والقوائم والوقت النسبي
field-currency = العملة
order-total = { $price }، تم الطلب { RELATIVETIME($placed, $now) }
order-delivery = التوصيل: { $days }
