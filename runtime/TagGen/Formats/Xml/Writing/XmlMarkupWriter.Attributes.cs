using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

// Members come in their own order, so an attribute that follows content is written at the end and then moved into its tag.
internal ref partial struct XmlMarkupWriter
{
    private static ReadOnlySpan<byte> EntryOpening => "<entry key=\""u8;

    /// <summary>Declares, on the root, the prefixes that turned out to be needed.</summary>
    public void Finish()
    {
        if (!usesInstancePrefix || pass.IsFaulty)
            return;

        tagEnd = rootStart + Output.Written[rootStart..].IndexOf((byte)'>');
        Declare(" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""u8);
        if (usesSchemaPrefix)
            Declare(" xmlns:xs=\"http://www.w3.org/2001/XMLSchema\""u8);
    }

    private bool TryWriteAttribute(scoped ReadOnlySpan<char> value)
    {
        if (slot.MayClash && !pass.IsFaulty)
        {
            if (!slot.IsDeclaration)
                FreeKeyAttribute();
            else if (value.IsEmpty || TagHas(slot.Open.Bytes))
                return true;
        }

        int start = OpenAttribute();
        bool isText = XmlEscaping.TryWriteText(ref Output, slot.TypeName is null ? value : slot.TypeName);
        CloseAttribute(start);
        return isText;
    }

    private int OpenAttribute()
    {
        if (slot.Declaration is not null && !pass.IsFaulty)
            Declare(slot.Declaration);

        usesInstancePrefix |= slot.UsesInstancePrefix;

        // While the element is still empty, the attribute can be written in its place.
        Output.Length -= Output.Length == tagEnd + 1 ? 1 : 0;
        int start = Output.Length;
        Output.Write(slot.Open);
        return start;
    }

    private void CloseAttribute(int start)
    {
        Output.Write((byte)'"');
        if (start == tagEnd)
        {
            tagEnd = Output.Length;
            Output.Write((byte)'>');
        }
        else if (!pass.IsFaulty)
        {
            MoveIntoTag(start);
        }
    }

    private void MoveIntoTag(int start)
    {
        int length = Output.Length - start;
        Span<byte> gap = Output.Resize(tagEnd, 0, length);
        Output.Written[^length..].CopyTo(gap);
        Output.Length -= length;
        tagEnd += length;
    }

    private void Declare(scoped ReadOnlySpan<byte> declaration)
    {
        if (TagHas(declaration))
            return;

        Output.Write(declaration);
        MoveIntoTag(Output.Length - declaration.Length);
    }

    /// <summary>
    /// Whether the current start tag has an attribute with the name that <paramref name="attribute"/> begins with.
    /// </summary>
    private readonly bool TagHas(scoped ReadOnlySpan<byte> attribute) =>
        HasAttribute(Output.Written[TagStart()..tagEnd], attribute[1..attribute.IndexOf((byte)'=')]);

    private static bool HasAttribute(ReadOnlySpan<byte> tag, ReadOnlySpan<byte> name)
    {
        for (var present = new XmlAttributeScanner(tag); present.MoveNext();)
        {
            if (present.Name.SequenceEqual(name))
                return true;
        }

        return false;
    }

    private readonly int TagStart() => Output.Written[..tagEnd].LastIndexOf((byte)'<');

    /// <summary>Renames a dictionary entry's <c>key</c> to <c>entry-key</c>, since its value needs the name.</summary>
    private void FreeKeyAttribute()
    {
        int start = TagStart();
        if (!Output.Written[start..].StartsWith(EntryOpening))
            return;

        ReadOnlySpan<byte> added = "entry-"u8;
        added.CopyTo(Output.Resize(start + "<entry ".Length, 0, added.Length));
        tagEnd += added.Length;
    }

    private void AddNil()
    {
        Reopen();
        Output.Write(" xsi:nil=\"true\">"u8);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddHint(ValueKind kind)
    {
        if (XmlTypeHints.For(kind) is not { } hint)
            return;

        Reopen();
        Output.Write(" xsi:type=\""u8);
        Output.TryWrite(hint);
        Output.Write("\">"u8);
        usesSchemaPrefix |= kind.IsScalar;
    }

    /// <summary>Takes back the <c>&gt;</c> that was just written, for an attribute of XML Schema's.</summary>
    private void Reopen()
    {
        Output.Length--;
        usesInstancePrefix = true;
    }
}
