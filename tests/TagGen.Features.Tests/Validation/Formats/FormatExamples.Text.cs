namespace TagGen.Tests.Validation.Formats;

internal static partial class FormatExamples
{
    private static Example[] Text =>
    [
        new("IsAlpha", ["Zebra"], ["", "z1", "z z", "ñ", "z\n"]),
        new("IsAlphaspace", ["New York", " "], ["", "Route 66", "a\tb"]),
        new("IsAlphanum", ["R2D2"], ["", "R2-D2", "٣"]),
        new("IsAlphanumspace", ["Route 66"], ["", "Route 66!"]),
        new("IsAlphaunicode", ["Ærø", "𐐀"], ["", "Ærø1", "e\u0301", "\ud801"]),
        new("IsAlphanumunicode", ["Ærø٣½"], ["", "Æ ø"]),
        new("IsAscii", ["", "\t~\u007f"], ["ñ"]),
        new("IsPrintascii", ["", " ~"], ["\t", "\u007f"]),
        new("IsMultibyte", ["", "año"], ["ano"]),
        new("IsNotblank", [" x "], ["", " \t\n", "\u00a0\u001f"]),
        new("IsLowercase", ["año 1", "42", "ß"], ["", "aÑo", "İ", "a\ud800"]),
        new("IsUppercase", ["AÑO 1", "42"], ["", "AñO", "ı", "ſ"]),
        new("IsBoolean", ["t", "TRUE", "False", "0"], ["", "tRUE", "no", " true"]),
        new("IsNumber", ["007"], ["", "-7", "7.0", "٧"]),
        new("IsNumeric", ["-7", "+0.50"], ["", "-", "7.", ".7", "1.2.3", "7e1"]),
        new("IsHexadecimal", ["c0FFee", "0X1"], ["", "0x", "0xg"]),
        new("IsLatitude", ["-89.999", "+90.00", "0"], ["", "90.00000000000000000001", "91", "09", "1."]),
        new("IsLongitude", ["-180.0", "179.9"], ["180.1", "181", "007"]),
        new(
            "IsE164",
            ["+442079460000", "12345678"],
            ["", "+", "+1234567", "+04420794600", "+44 2079460000", "+4420794600001234"]),
        new("IsHexcolor", ["#a1F", "#a1F0", "#00ff7f", "#00ff7f80"], ["#", "#a1F00", "a1F0", "#xyz"]),
        new(
            "IsRgb",
            ["rgb( 1 , 2,255 )", "rgb(0%,50%,100%)"],
            ["rgb(", "rgb(1,2)", "rgb(1,2,3,4)", "rgb(01,2,3)", "rgb(1%,2,3)", "RGB(1,2,3)"]),
        new(
            "IsRgba",
            ["rgba(1,2,3,0)", "rgba(1,2,3, 0.05)", "rgba(1,2,3,1.0)"],
            ["rgba(1,2,3)", "rgba(1,2,3,1.1)", "rgba(1,2,3,0x5)"]),
        new("IsHsl", ["hsl(0, 0%, 100%)"], ["hsl(0,0,100)", "hsl(0,101%,0%)"]),
        new("IsHsla", ["hsla(359,1%,2%,1)"], ["hsla(359,1%,2%)", "hsla(400,1%,2%,1)"]),
        new("IsCmyk", ["cmyk(100%, 0% ,5%,9%)"], ["cmyk(1%,2%,3%)", "cmyk(101%,0%,0%,0%)", "cmyk( 1%,2%,3%,4%)"]),
        new("IsIscolor", ["#123", "hsl(1,2%,3%)", "cmyk(1%,2%,3%,4%)"], ["teal"]),
        new("IsBase32", ["MY======", "MZXW6===", "MZXW6YTB"], ["", "MZX=====", "MY", "my======", "========"]),
        new("IsBase64", ["Zg==", "Zm8=", "+/+/"], ["", "Zg", "Z===", "Zg==Zg==", "-_-_"]),
        new("IsBase64url", ["-_8="], ["+/8=", "-_8"]),
        new("IsBase64rawurl", ["-_8", "Zg"], ["", "Z", "Zg=="]),
        new("IsJwt", ["e30.e30.c2ln", "e30.e30."], ["e30.e30", ".e30.x", "e30..x", "a.b.c.d"]),
        new("IsHtml", ["x<br/>y", "</p>", "<a href=\"x\">"], ["", "<>", "<1>", "<a\n>", "1 < 2 > 0"]),
        new("IsHtmlEncoded", ["a &amp; b", "&#x3C;", "&&quot"], ["", "a & b", "&#9;", "&nbsp;"]),
        new(
            "IsJson",
            [" {\"a\":[1,-2e3,null]} ", "0", "\"é\""],
            ["", " ", "{", "1 2", "[1,]", "01", "{} // x", "\ufeff{}", "\"\ud800\""]),
    ];
}
