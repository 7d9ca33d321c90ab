using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

// Elements and attributes whose names are data: those that no member has, kept elements, and objects that name themselves.
internal ref partial struct XmlMarkupWriter
{
    private const string NoName = "is no XML name; write it as 'name' or '{namespace-uri}name'";

    /// <summary>Whether the next value is written as an element, and not as text.</summary>
    public readonly bool IsAtElement => slot.Kind <= XmlSlotKind.Keyed;

    /// <summary>Whether the next value is an attribute that brings its own name.</summary>
    public readonly bool IsAtAnyAttribute =>
        slot.Kind == XmlSlotKind.AttributeSet || slot is { Kind: XmlSlotKind.Attribute, TakesAnyName: true };

    private static ReadOnlySpan<byte> NoNamespace => " xmlns=\"\""u8;

    /// <summary>Writes an element that was kept as it is.</summary>
    /// <param name="markup">The element, which is well-formed.</param>
    /// <param name="name">Its name.</param>
    /// <param name="field">Its place.</param>
    public void WriteKeptElement(scoped ReadOnlySpan<byte> markup, XmlTagName name, Field field)
    {
        bool isWrapped = !XmlKeptElements.StandsAlone(field, root);
        if (isWrapped)
        {
            OpenElement();
            MayHaveDefault |= slot.DeclaresDefault;
        }
        else
        {
            CheckName(name.Local, name.Namespace);
            MoveToElement();
            MayHaveDefault |= Array.Exists(slot.Wrappers, wrapper => wrapper.DeclaresDefault);
        }

        int nameEnd = 1 + XmlScanner.NameOf(markup).Length;
        Output.Write(markup[..nameEnd]);
        if (MayHaveDefault && !HasAttribute(markup[..markup.IndexOf((byte)'>')], "xmlns"u8))
            Output.Write(NoNamespace);

        Output.Write(markup[nameEnd..]);
        if (isWrapped)
            CloseElement();
    }

    public void WriteAnyAttribute(string name, string value, Field field)
    {
        // Under a dialect, the object's type decides its xsi:type, and not what was read there.
        if (slot.Owner is { HasExactNames: true } && name is "xsi:type" or "{" + XmlNamespaces.Instance + "}type")
            return;

        XmlSlot collector = slot;
        TryChooseAttribute(name);
        WriteString(value, field);
        slot = collector;
    }

    private WriteFrame BeginAttributes(int count)
    {
        if (count == 0)
            MarkEmpty();

        return default;
    }

    private bool TryChooseAttribute(scoped ReadOnlySpan<char> key)
    {
        XmlTagName? name = XmlTagName.OfValue(key);
        if (name is null)
            pass.Report(TagErrorKind.Type, NoName);
        else if (name.Namespace is null && slot.Owner!.Attributes.Holds(name.Local))
            pass.Report(TagErrorKind.Duplicate, $"has the attribute {name.Local}, which a member has taken");

        slot = new XmlSlot(XmlSlotKind.Attribute, WithPrefix(name ?? slot.Name));
        if (!pass.IsFaulty && !slot.MayClash && TagHas(slot.Open.Bytes))
            pass.Report(TagErrorKind.Duplicate, $"has the attribute {slot.Name.Local} twice");

        return true;
    }

    private XmlTagName WithPrefix(XmlTagName attribute)
    {
        if (attribute.Namespace is not { } uri)
            return attribute;
        if (attribute.Prefix.Length > 0)
            return attribute with { Namespace = null };

        prefixed ??= [];
        if (!prefixed.Contains(uri))
            prefixed.Add(uri);

        return attribute with { Prefix = string.Create(CultureInfo.InvariantCulture, $"p{prefixed.IndexOf(uri) + 1}") };
    }

    private bool TryRename(scoped ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || pass.IsFaulty)
            return true;
        if (XmlTagName.OfValue(text) is not { Prefix: "" } name)
        {
            pass.Report(TagErrorKind.Type, NoName);
            return true;
        }

        int start = TagStart();
        int oldLength = XmlScanner.NameOf(Output.Written[start..]).Length;
        int newLength = Encoding.UTF8.GetByteCount(name.Local);
        Encoding.UTF8.GetBytes(name.Local, Output.Resize(start + 1, oldLength, newLength));
        tagEnd += newLength - oldLength;
        if (name.Namespace is not null)
        {
            Declare(Encoding.UTF8.GetBytes(XmlSlot.Declare("", name.Namespace)));
            MayHaveDefault = true;
        }
        else if (hasDefault && !slot.Owner!.DeclaresDefault)
        {
            Declare(NoNamespace);
        }

        hasDefault = name.Namespace is not null || slot.Owner!.DeclaresDefault;

        return true;
    }

    private void CloseRenamed()
    {
        if (pass.IsFaulty)
            return;

        int start = TagStart();
        if (slot.Owner is not null && (!TagHas(" xmlns="u8) || Output.Written[start..tagEnd].IndexOf(NoNamespace) >= 0))
            CheckName(Encoding.UTF8.GetString(XmlScanner.NameOf(Output.Written[start..])), null);

        CloseTagAt(start);
    }

    /// <summary>Refuses an element that would not read back into its slot.</summary>
    private void CheckName(string local, string? space)
    {
        if (slot.TakesAnyName && space is null && slot.Owner?.Elements.Holds(local) == true)
            pass.Report(TagErrorKind.Duplicate, $"is the element <{local}>, which a member has taken");
        if (!slot.TakesAnyName && (local != slot.Name.Local || (slot.Name.Namespace ?? space) != space))
            pass.Report(TagErrorKind.Type, $"is the element <{local}>, but only <{slot.Name.Local}> would be read back");
    }
}
