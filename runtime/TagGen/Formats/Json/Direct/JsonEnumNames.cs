using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>An enum's short names as JSON strings. The generic path writes them, so that both agree.</summary>
internal sealed class JsonEnumNames
{
    private const int MostSearched = 8;
    private const int MostIndexed = 256;

    private readonly Literal[] texts;
    private readonly long[] numbers;

    public JsonEnumNames(ValueInfo type)
    {
        Root = type.Root(JsonProfile.Instance);
        Table = Root.Layout.Enum;
        var named = new List<(long Number, Literal Text)>();
        long greatest = -1;
        foreach (Field name in Root.Layout.Fields)
        {
            long number = name.Member!.Number;
            if (TextOf(number) is not { } text)
                continue;

            named.Add((number, text));
            greatest = number < MostIndexed ? Math.Max(greatest, number) : greatest;
        }

        // The last place is empty, and stands for every number without a text.
        texts = new Literal[named.Count + 1];
        numbers = new long[named.Count];
        Small = new Literal[greatest + 1];
        for (int i = 0; i < named.Count; i++)
        {
            (numbers[i], texts[i]) = named[i];
            if ((ulong)numbers[i] < (ulong)Small.Length)
                Small[numbers[i]] = texts[i];
        }
    }

    /// <summary>The texts of the small numbers, by number.</summary>
    public Literal[] Small { get; }

    public Field Root { get; }

    public EnumTable Table { get; }

    /// <summary>The text of a number, which is empty if only the generic path can write it.</summary>
    public ref readonly Literal Of(long number) =>
        ref texts[numbers.AsSpan().IndexOf(number) is >= 0 and int index ? index : numbers.Length];

    /// <summary>Gives the end of the name whose quote stands at <paramref name="at"/>, or 0 if it is not spelt exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Scan(ReadOnlySpan<byte> text, int at, out long number)
    {
        if (numbers.Length > MostSearched || text.Length - at < Literal.Width)
            return LookUp(text, at, out number);

        for (int i = 0; i < numbers.Length; i++)
        {
            if (texts[i].IsShortAt(text, at))
            {
                number = numbers[i];
                return at + texts[i].Length;
            }
        }

        return LookUp(text, at, out number);
    }

    private int LookUp(ReadOnlySpan<byte> text, int at, out long number)
    {
        number = 0;
        int end = JsonStrings.SkipPlain(text, at + 1);
        return end < text.Length && text[end] == '"' && Table.TryParse(text[(at + 1)..end], caseSensitive: true, out number)
            ? end + 1
            : 0;
    }

    private Literal? TextOf(long number)
    {
        var writer = new JsonWriter(new Output([], int.MaxValue), new Pass(PassOptions.None, 0));
        bool isShort = Table.TryWrite(ref writer, number, Root) && !writer.Pass.IsFaulty && writer.Output.Length <= Literal.Width;
        Literal? text = isShort && LookUp(writer.Output.Written, 0, out long read) > 0 && read == number
            ? new Literal(writer.Output.Written)
            : null;
        writer.Output.Dispose();
        return text;
    }
}
