using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Turns an enum's numbers into one format's names and back. Flags are joined as <c>Read, Write</c>.</summary>
internal sealed class EnumTable
{
    private readonly Layout layout;
    private readonly Field[] names;
    private readonly long[] numbers;
    private EnumSpellings? spellings;

    public EnumTable(Layout layout)
    {
        this.layout = layout;
        names = Array.FindAll(layout.Fields, field => !field.IsSkipped);
        numbers = new long[names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            numbers[i] = names[i].Member!.Number;

            // The mark is about the enum, not about one format, so it counts under the first argument for all of them.
            if (names[i].Tag.Has(TagFlags.Fallback) || names[i].Member!.Resolve(TagKeys.Shared).Has(TagFlags.Fallback))
                Fallback ??= numbers[i];
        }
    }

    /// <summary>What unknown values read as.</summary>
    public long? Fallback { get; }

    public IEnumerable<string> Names => Array.ConvertAll(names, name => name.Name);

    public long OrFallback(long number) =>
        Fallback is { } fallback && !layout.Profile.KeepsUnknownEnums && IndexOf(number) < 0 && !IsCombination(number)
            ? fallback
            : number;

    /// <summary>Writes the name or names of a value, unless it has none.</summary>
    public bool TryWrite<TWriter>(ref TWriter writer, long number, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (IndexOf(number) is >= 0 and int index)
            writer.WriteString(names[index].Name, field);
        else if (number != 0 && IsCombination(number))
            WriteFlags(ref writer, number, field);
        else
            return false;

        return true;
    }

    public bool TryParse(ReadOnlySpan<byte> text, bool caseSensitive, out long number)
    {
        long? whole = Find(text, caseSensitive);
        number = whole.GetValueOrDefault();
        if (whole is not null || !layout.Type.IsFlags)
            return whole is not null;

        foreach (Range part in text.SplitAny(",|"u8))
        {
            if (Find(text[part][Ascii.Trim(text[part])], caseSensitive) is not { } flag)
                return false;

            number |= flag;
        }

        return true;
    }

    private long? Find(ReadOnlySpan<byte> text, bool caseSensitive)
    {
        if (layout.Names.Find(text, caseSensitive) is { } name)
            return name.Member!.Number;

        return caseSensitive ? null : (spellings ??= new EnumSpellings(names)).Find(text);
    }

    private int IndexOf(long number) =>
        (ulong)number < (ulong)numbers.Length && numbers[number] == number ? (int)number : numbers.AsSpan().IndexOf(number);

    private bool IsCombination(long number)
    {
        long covered = 0;
        foreach (long flag in numbers)
            covered |= (number & flag) == flag ? flag : 0;

        return layout.Type.IsFlags && covered == number;
    }

    private void WriteFlags<TWriter>(ref TWriter writer, long number, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        var text = new Scratch<char>(stackalloc char[128]);
        long unnamed = number;
        for (int i = 0; i < numbers.Length; i++)
        {
            if ((number & numbers[i]) != numbers[i] || (unnamed & numbers[i]) == 0)
                continue;

            text.AddRange(text.Count > 0 ? ", " : "");
            text.AddRange(names[i].Name);
            unnamed &= ~numbers[i];
        }

        writer.WriteString(text.Items, field);
        text.Dispose();
    }
}
