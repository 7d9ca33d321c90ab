using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>A tag as protoc writes it for Go, such as <c>protobuf:"zigzag32,1,opt,name=delta,def=-1"</c>.</summary>
internal sealed class ProtocTag
{
    public const string Key = "protobuf";
    public const string KeyOfKeys = "protobuf_key";
    public const string KeyOfValues = "protobuf_val";
    public const string KeyOfOneof = "protobuf_oneof";

    private const string DefaultPrefix = "def=";

    public ProtocTag(WrittenTag written)
    {
        Written = written;
        for (int start = 0; start <= written.Text.Length;)
        {
            // A default comes last, and may hold commas.
            bool isDefault = string.CompareOrdinal(written.Text, start, DefaultPrefix, 0, DefaultPrefix.Length) == 0;
            int end = !isDefault && written.Text.IndexOf(',', start) is >= 0 and int comma ? comma : written.Text.Length;
            string[] halves = written.Text.Substring(start, end - start).Split(['='], 2);
            Parts.Add(new TagPart(halves[0], halves.ElementAtOrDefault(1), start, end - start));
            start = end + 1;
        }
    }

    public static string[] Encodings { get; } = ["varint", "zigzag32", "zigzag64", "fixed32", "fixed64", "bytes", "group"];

    public WrittenTag Written { get; }

    public List<TagPart> Parts { get; } = [];

    public TagPart? Encoding => Parts.Find(part => Encodings.Contains(part.Name));

    public TagPart? Number => Parts.Find(part => part.Name.Length > 0 && part.Name.All(char.IsDigit));

    public TagPart? Default => Parts.Find(part => part is { Name: "def", Value: not null });

    /// <summary>TagGen's option for the encoding. The width comes from the member's type.</summary>
    private string? EncodingOption => Encoding?.Name switch
    {
        "zigzag32" or "zigzag64" => "zigzag",
        "fixed32" or "fixed64" => "fixed",
        _ => null,
    };

    public static ProtocTag? Of(Member member, string key = Key) =>
        member.Tags.Find(key) is { Text: not TagSyntax.Skip } written ? new ProtocTag(written) : null;

    /// <summary>Gives members the <c>proto</c> tags that their Go tags stand for. A member's own tags win.</summary>
    public static void Translate(List<Member> members)
    {
        if (!members.Exists(HasKey))
            return;

        foreach (Member member in members.Where(HasKey))
            DropCopy(member.Tags);

        // Go leaves out a field without a tag. Beside numbers of TagGen's own, it is more likely a slip.
        bool skipsUntagged = members.TrueForAll(member => member.Tags.Find(TagKeys.Proto) is null);
        foreach (Member member in members.Where(IsLeftToProtoc))
        {
            if (member.Tags.Find(KeyOfOneof) is { } oneof)
                member.Tags.Imply(TagKeys.Proto, null, $",{TagSyntax.Oneof}:{TagSyntax.Quote(oneof.Text)}");
            else if (Of(member) is { Number: { } number, Encoding: not { Name: "group" } } tag)
                member.Tags.Imply(TagKeys.Proto, number.Name, string.Concat(tag.Options(member).Select(option => "," + option)));
            else if (member.Tags.Find(Key)?.Text == TagSyntax.Skip || (skipsUntagged && !HasKey(member)))
                member.Tags.ImplySkip(TagKeys.Proto);
        }
    }

    public static bool IsLeftToProtoc(Member member) =>
        member.Tags.Find(TagKeys.Proto) is null && member.Tags.Text(TagKeys.Shared) != TagSyntax.Skip;

    /// <summary>Some Go code repeats protoc's text under <c>proto</c>, which no library there reads.</summary>
    private static void DropCopy(MemberTags tags)
    {
        if (tags.Find(TagKeys.Proto) is not { Pair: not null } copy || new ProtocTag(copy).Encoding is not { Start: 0 })
            return;

        tags.Written.Remove(copy);
        tags.Texts.RemoveRange(ResolvedTag.IndexOf(TagKeys.Proto, [.. tags.Texts]), 2);
    }

    private static bool HasKey(Member member) => member.Tags.Find(Key) is not null || member.Tags.Find(KeyOfOneof) is not null;

    private bool Has(string flag) => Parts.Exists(part => part.Name == flag && part.Value is null);

    private IEnumerable<string> Options(Member member)
    {
        if ((Of(member, KeyOfValues) ?? this).EncodingOption is { } encoding)
            yield return encoding;
        if (Of(member, KeyOfKeys)?.EncodingOption is { } ofKeys)
            yield return $"{TagSyntax.Keys}:{ofKeys}";
        if (Has("rep") && !Has("packed") && Encoding?.Name != "bytes")
            yield return "unpacked";
        if (Has("req"))
            yield return "required";
        if (Default is { } given)
            yield return $"{TagSyntax.Default}:{TagSyntax.Quote(given.Value!)}";
    }
}
