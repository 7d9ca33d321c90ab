using System.Text;

namespace TagGen.Formats.Gob;

/// <summary>What a stream says about one type: Go's <c>wireType</c>, which is itself sent as a struct.</summary>
internal sealed class GobDefinition
{
    public static readonly GobDefinition Empty = new();

    private const int KindCount = GobKind.TextMarshaler - GobKind.Array + 1;

    /// <summary>A name is sent once, but a dynamic value looks it up each time that its field is sent.</summary>
    private const int LongestName = 4096;

    private GobType? key;
    private GobType? element;

    public GobKind Kind { get; private set; }

    /// <summary>Go leaves it empty for a type without a name.</summary>
    public string Name { get; private set; } = "";

    public GobField[] Fields { get; private set; } = [];

    public GobType Key => key ?? GobType.Undefined;

    public GobType Element => element ?? GobType.Undefined;

    /// <summary>The bytes that this was read from, by which a repeated definition is known.</summary>
    public byte[] Source { get; private set; } = [];

    /// <summary>Reads a definition. After an error it is of no use.</summary>
    public static GobDefinition Read(ref GobInput input)
    {
        var definition = new GobDefinition();
        int start = input.Offset;
        int choice = -1;
        if (input.NextField(ref choice, KindCount))
            definition.ReadParts(ref input, GobKind.Array + (byte)choice);
        if (choice < 0 || input.NextField(ref choice, KindCount))
            input.Fail("a type definition must describe exactly one kind of type", start);

        definition.Source = input.Since(start).ToArray();
        return definition;
    }

    // A type's common part and a struct's field have the same form.
    private static string ReadNameAndId(ref GobInput input, out long id)
    {
        string name = "";
        id = 0;
        for (int part = -1; input.NextField(ref part, 2);)
        {
            if (part == 0)
                name = Encoding.UTF8.GetString(input.ReadText());
            else
                id = input.ReadInt();
        }

        if (name.Length > LongestName)
            input.Fail($"a name is longer than the limit of {LongestName} characters", input.Offset, TagErrorKind.Limit);

        return name;
    }

    private static GobField[] ReadFields(ref GobInput input)
    {
        var fields = new List<GobField>();
        for (int left = input.ReadCount(); left > 0 && !input.Pass.IsStopped; left--)
            fields.Add(new GobField(ReadNameAndId(ref input, out long id), input.Mention(id)));

        return [.. fields];
    }

    private void ReadParts(ref GobInput input, GobKind kind)
    {
        Kind = kind;
        int parts = kind switch
        {
            GobKind.Array or GobKind.Map => 3,
            GobKind.Slice or GobKind.Struct => 2,
            _ => 1,
        };
        for (int part = -1; input.NextField(ref part, parts);)
        {
            if (part == 0)
                Name = ReadNameAndId(ref input, out _);
            else if (kind == GobKind.Struct)
                Fields = ReadFields(ref input);
            else if (kind == GobKind.Map && part == 1)
                key = input.Mention(input.ReadInt());
            else if (kind == GobKind.Map || part == 1)
                element = input.Mention(input.ReadInt());
            else
                input.ReadInt(); // An array's length, which each value repeats.
        }
    }
}
