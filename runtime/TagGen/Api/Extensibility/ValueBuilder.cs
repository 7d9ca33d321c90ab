using TagGen.Engine.Outside;

namespace TagGen.Extensibility;

/// <summary>
/// Takes the parts of a value from a <see cref="FormatReader"/>, in the order of the input. In a map, keys and values alternate.
/// Text is UTF-8, and is checked and copied. A call throws if the value is too deep or malformed; let that exception pass.
/// </summary>
public sealed class ValueBuilder
{
    internal ValueBuilder()
    {
    }

    /// <summary>The offset in bytes at which the next part starts. Set it as you go, so that errors have their place.</summary>
    public int Position { get => Tokens.Offset; set => Tokens.Offset = value; }

    internal TokenList Tokens { get; } = new();

    /// <summary>Adds a null.</summary>
    public void AddNull() => Tokens.Add(TokenKind.Null, 0);

    /// <summary>Adds true or false.</summary>
    public void AddBoolean(bool value) => Tokens.Add(TokenKind.Boolean, value ? 1 : 0);

    /// <summary>Adds an integer.</summary>
    public void AddInteger(long value) => Tokens.Add(TokenKind.Integer, value);

    /// <summary>Adds a binary float.</summary>
    public void AddDouble(double value) => Tokens.Add(TokenKind.Double, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Adds a number of any size and precision, from digits such as <c>-19.90</c> or <c>27315e-2</c>.</summary>
    public void AddNumber(ReadOnlySpan<byte> digits) => Tokens.AddText(TokenKind.Number, digits);

    /// <summary>Adds a string. It is also read as an enum, a decimal, a time or any other type that is written as one.</summary>
    public void AddString(ReadOnlySpan<byte> text) => Tokens.AddText(TokenKind.String, text);

    /// <summary>
    /// Adds text that is read as whatever its member is, a number or a bool too. It is for formats such as INI.
    /// </summary>
    public void AddUntyped(ReadOnlySpan<byte> text) => Tokens.AddText(TokenKind.Untyped, text);

    /// <summary>Adds a time with its offset, from its text in RFC 3339.</summary>
    public void AddTime(ReadOnlySpan<byte> text) => Tokens.AddText(TokenKind.Time, text);

    /// <summary>Adds bytes.</summary>
    public void AddBytes(ReadOnlySpan<byte> value) => Tokens.AddBytes(TokenKind.Bytes, value);

    /// <summary>Adds a value that no member can take. It is an error unless it is skipped with an unknown key.</summary>
    /// <param name="description">What it is, such as <c>a regular expression</c>.</param>
    public void AddUnsupported(string description) =>
        Tokens.AddBytes(TokenKind.Unsupported, System.Text.Encoding.UTF8.GetBytes(description));

    /// <summary>Opens a list. This checks <see cref="Codec.MaxDepth"/> and the stack, so a reader may recurse freely.</summary>
    public void BeginList() => Tokens.Open(TokenKind.List);

    /// <summary>Opens a map, which is read as an object or a dictionary. It is checked like a list.</summary>
    public void BeginMap() => Tokens.Open(TokenKind.Map);

    /// <summary>Closes the innermost list or map.</summary>
    public void End() => Tokens.Close();
}
