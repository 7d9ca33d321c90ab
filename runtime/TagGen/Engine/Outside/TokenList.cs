using System.Runtime.CompilerServices;
using System.Text.Unicode;

namespace TagGen.Engine.Outside;

/// <summary>
/// A whole document as tokens. Inline members and unions read an object twice, and with this list an outside reader need not be
/// able to go back. The calls that add to it throw a <see cref="TagException"/>, which unwinds that reader.
/// </summary>
internal sealed class TokenList
{
    private const int LeastRented = 512;

    /// <summary>The open containers, each with the number of values that the one around it had by then.</summary>
    private readonly Stack<(int Index, int Siblings)> open = [];

    private Token[]? tokens;
    private byte[]? texts;
    private int textLength;
    private int siblings;
    private int maxDepth;

    public int Count { get; private set; }

    /// <summary>Where the next token starts in the input, and in the end where the <see cref="Fault"/> is.</summary>
    public int Offset { get; set; }

    /// <summary>Why the tokens end early. It is reported when reading gets there, so that it has a path.</summary>
    public TagError? Fault { get; set; }

    /// <summary>For the text of a key that is a number. It lasts until the next one.</summary>
    public byte[] Room { get; } = new byte[ScalarText.Room];

    public Token this[int index] => index < Count ? tokens![index] : new Token(TokenKind.Fault, Offset, 0);

    public ReadOnlySpan<byte> TextOf(Token token) => texts.AsSpan(token.TextStart, token.TextLength);

    public void Start(int depthLimit)
    {
        maxDepth = depthLimit;
        open.Clear();
        textLength = 0;
        siblings = 0;
        Count = 0;
        Offset = 0;
        Fault = null;
    }

    public void Add(TokenKind kind, long bits)
    {
        if (Count > 0 && open.Count == 0)
            throw Malformed("more follows the value; use DecodeStream for one value after another");
        if (tokens is null || Count == tokens.Length)
            tokens = PooledArrays.Grow<Token>(tokens, 1, tokens, LeastRented);

        tokens[Count++] = new Token(kind, Offset, bits);
        siblings++;
    }

    public void AddText(TokenKind kind, ReadOnlySpan<byte> text) =>
        AddBytes(kind, Utf8.IsValid(text) ? text : throw Malformed("a string is not valid UTF-8"));

    public void AddBytes(TokenKind kind, ReadOnlySpan<byte> bytes)
    {
        Add(kind, Token.PlaceOfText(textLength, bytes.Length));
        if (texts is null || bytes.Length > texts.Length - textLength)
            texts = PooledArrays.Grow<byte>(texts.AsSpan(0, textLength), bytes.Length, texts, LeastRented);

        bytes.CopyTo(texts.AsSpan(textLength));
        textLength += bytes.Length;
    }

    public void Open(TokenKind kind)
    {
        if (open.Count >= maxDepth)
            throw new TagException(TagErrorKind.Limit, Pass.TooDeep(maxDepth));
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new TagException(TagErrorKind.Limit, Pass.TooDeepForStack);

        Add(kind, Token.Unclosed);
        open.Push((Count - 1, siblings));
        siblings = 0;
    }

    public void Close()
    {
        if (!open.TryPop(out (int Index, int Siblings) closed))
            throw Malformed("a list or map ends that has not begun");
        if (tokens![closed.Index].Kind == TokenKind.Map && int.IsOddInteger(siblings))
            throw Malformed("a key has no value");

        tokens[closed.Index] = tokens[closed.Index] with { Bits = Count };
        siblings = closed.Siblings;
    }

    public void Finish()
    {
        if (Count == 0)
            throw Malformed("the input holds no value");
        if (open.Count > 0)
            throw Malformed("the input ends inside a value");
    }

    /// <summary>Gives the pooled memory back.</summary>
    public void Release()
    {
        if (tokens is not null)
            PooledArrays.Return(tokens);
        if (texts is not null)
            PooledArrays.Return(texts);

        tokens = null;
        texts = null;
        Count = 0;
    }

    private static TagException Malformed(string sentence) => new(TagErrorKind.Syntax, sentence);
}
