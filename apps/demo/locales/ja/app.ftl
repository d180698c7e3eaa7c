### Model-written translation.

site = { -brand }
    .title = { -brand }：あらゆる言語で写真を
    .description = ftlkit でローカライズした小さな写真共有アプリです。
nav-photos = 写真
nav-invite = 招待
language-switcher =
    .aria-label = 言語
footer-note = ftlkit のデモです。翻訳は言語モデルが作成しました。
footer-not-found = 404 ページを見る
footer-error = エラーページを見る
show-source = FTL を表示

hello-world = こんにちは、世界！
tagline = { -brand } なら、あなたの写真を<strong>それぞれの言語で</strong>友達に届けられます。
playground-title = 名前、性別、複数形
hello-user = こんにちは、{ $userName }さん！
shared-photos =
    { $photoCount ->
        [0] { $userName }さんはまだ写真を共有していません。
       *[other] { $userName }さんが写真を { $photoCount } 枚、友達と共有しました。
    }
sample-name = さくら
field-name = 名前
field-gender = 性別
field-count = 写真の枚数
gender-female = 女性
gender-male = 男性
gender-other = 指定しない
side-client = クライアントコンポーネント
side-server = サーバーコンポーネント

gallery-title = 日付、数値、属性、リッチテキスト
gallery-search =
    .placeholder = タイトルで検索
    .aria-label = 写真を検索
photo-peaks = 山頂の朝日
photo-dunes = 真昼の砂丘
photo-coast = 月明かりの海岸
photo-details = { DATETIME($taken, dateStyle: "long") } · いいね { $likes } 件
gallery-invite = 写真は<em>一緒に見るともっと楽しい</em>。{ -brand } に<invite>友達を招待</invite>しましょう。

invite-title = 友達を招待
invite-text = このフォームにはサーバーがあなたの言語で応答します。メールは送信されません。
invite-example = サーバーアクション
invite-field = メールアドレス
    .placeholder = name@example.com
invite-send = 招待を送る
invite-sent = { $address } 宛ての { -brand } への招待を用意しました。
invite-invalid = メールアドレスではありません。@ が必要です。

not-found-title = ページが見つかりません
not-found-text = このアドレスには何もありません。<home>写真に戻る</home>。
error-title = 問題が発生しました
error-text = このページを表示できませんでした。<home>写真に戻る</home>。

## Prints

order-title = 価格、リスト、相対時間
field-currency = 通貨
order-total = { $price }（{ RELATIVETIME($placed, $now) }に注文）
order-delivery = お届け：{ $days }
