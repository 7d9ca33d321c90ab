using System.Diagnostics.CodeAnalysis;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine.Outside;

/// <summary>Reads any tagged type from the tokens that an outside reader gave. This part has the containers and errors.</summary>
internal ref partial struct OutsideReader(TokenList tokens, Pass pass) : IKeyedReader<OutsideReader>
{
    private readonly TokenList tokens = tokens;
    private Pass pass = pass;
    private int index;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => new(Current.Offset);

    public Bookmark Bookmark
    {
        readonly get => new(index);
        set => index = value.Index;
    }

    public static bool TellsKinds => true;

    private readonly Token Current => tokens[index];

    public static Looseness LoosenessOf(ref OutsideReader reader, Field field, Looseness skipped) =>
        Leniency.Look(ref reader, field, skipped);

    public bool BeginObject(ref ObjectFrame frame, Field field) => KeyedObjects.Begin(ref this, ref frame, field);

    public Field? NextMember(ref ObjectFrame frame) => KeyedObjects.NextMember(ref this, ref frame);

    public bool OpenEntries(ref ReadFrame frame, Field field) => Open(TokenKind.Map, ref frame, field);

    public bool NextEntry(ref ReadFrame frame) => index < frame.End && (index < tokens.Count || Fail());

    public bool BeginList(ref ReadFrame frame, Field field) => !TryReadNull(field) && Open(TokenKind.List, ref frame, field);

    public bool NextElement(ref ReadFrame frame, Field field) => NextEntry(ref frame);

    public bool BeginMap(ref ReadFrame frame, Field field) => !TryReadNull(field) && OpenEntries(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field) => KeyedObjects.NextKey(ref this, ref frame, field);

    public readonly void BeginValue(ref ReadFrame frame, Field field)
    {
    }

    public Field? BeginCase(ref ReadFrame frame, Field field) => KeyedUnions.FindCase(ref this, field);

    public void Skip()
    {
        Token token = Current;
        if (token.Kind == TokenKind.Fault || token is { IsContainer: true, End: Token.Unclosed })
            Fail();
        else
            index = token.IsContainer ? token.End : index + 1;
    }

    /// <summary>Reports what the parser found wrong after the value.</summary>
    public void ExpectEnd() => Fail();

    private static string Hint(Field field, ValueKind found) => field.Kind switch
    {
        ValueKind.TimeSpan when found.IsNumber => "; format:nano, format:milli or format:sec gives it a unit",
        ValueKind.DateTime or ValueKind.DateTimeOffset when found.IsNumber => "; format:unix or format:unixmilli gives it a unit",
        _ => "",
    };

    private bool Open(TokenKind kind, ref ReadFrame frame, Field field)
    {
        if (Current.Kind != kind)
            return Mismatch(field);

        frame.End = Current.End;
        index++;
        return true;
    }

    /// <summary>Reports that the next value is of another kind than the field takes, and steps over it.</summary>
    private bool Mismatch(Field field)
    {
        Token token = Current;
        Position start = Position;
        ValueKind found = Peek(field);
        Skip();
        if (token.Kind == TokenKind.Unsupported)
            pass.Report(TagErrorKind.Type, $"is {Encoding.UTF8.GetString(tokens.TextOf(token))}, which is not read", start);
        else
            pass.ReportMismatch(field, found, start, Hint(field, found));

        return false;
    }

    private bool Fail()
    {
        if (tokens.Fault is { } fault)
            pass.Stop(fault.Kind, fault.Message, new Position(tokens.Offset));

        index = tokens.Count;
        return false;
    }
}
