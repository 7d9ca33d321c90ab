using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

internal ref partial struct XmlMarkupWriter
{
    /// <summary>The infinities take XML Schema's spelling.</summary>
    public static void WriteFloat<T>(ref XmlMarkupWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (T.IsInfinity(value))
            writer.WriteString(T.IsNegative(value) ? "-INF" : "INF", field);
        else
            writer.WriteScalar<T, FloatScalar<T>>(value, field);
    }

    public void WriteNull(Field field)
    {
        if (!slot.SaysNull || slot.Kind == XmlSlotKind.OwnName)
            return;
        if (slot.Kind is not (XmlSlotKind.Element or XmlSlotKind.Keyed))
        {
            Mark(XmlNamespaces.NullMark);
            return;
        }

        OpenElement();
        AddNil();
        CloseElement();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (slot.Kind <= XmlSlotKind.Keyed)
        {
            OpenValue(field);
            Output.WriteText<T, TScalar>(value);
            CloseElement();
        }
        else if (slot is { Kind: XmlSlotKind.Attribute, MayClash: false })
        {
            int start = OpenAttribute();
            Output.WriteText<T, TScalar>(value);
            CloseAttribute(start);
        }
        else
        {
            ScalarText.WriteAsString<XmlMarkupWriter, T, TScalar>(ref this, value, field);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        bool isText;
        if (slot.Kind <= XmlSlotKind.Keyed)
        {
            OpenValue(field);
            isText = WouldBeSkipped(value, field)
                ? XmlEscaping.TryWriteCData(ref Output, value)
                : XmlEscaping.TryWriteText(ref Output, value);
            CloseElement();
        }
        else
        {
            isText = slot.Kind switch
            {
                XmlSlotKind.Attribute => TryWriteAttribute(value),
                XmlSlotKind.AttributeSet => TryChooseAttribute(value),
                XmlSlotKind.OwnName => TryRename(value),
                XmlSlotKind.Key => TryOpenEntry(value),
                _ => TryWriteContent(value, WouldBeSkipped(value, field) ? XmlSlotKind.CData : slot.Kind),
            };
        }

        if (!isText)
            pass.Report(TagErrorKind.Type, "holds a control character or half of a surrogate pair, which XML cannot carry");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenValue(Field field)
    {
        OpenElement();
        if (IsDynamic(field))
            AddHint(field.Kind);
    }

    /// <summary>Whether readers would take a string for the document's layout, unless it is in a CDATA section.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool WouldBeSkipped(scoped ReadOnlySpan<char> value, Field field) =>
        value is [<= ' ', ..] && field.Tag.Has(Habits.SkipsBlanks) && value.IsWhiteSpace();

    private bool TryWriteContent(scoped ReadOnlySpan<char> value, XmlSlotKind kind)
    {
        if (value.IsEmpty)
        {
            MarkEmpty();
            return true;
        }

        MoveTo([]);
        return kind switch
        {
            XmlSlotKind.Text => XmlEscaping.TryWriteText(ref Output, value),
            XmlSlotKind.CData => XmlEscaping.TryWriteCData(ref Output, value),
            XmlSlotKind.Comment => TryWriteComment(value),
            _ => TryWriteMarkup(value),
        };
    }

    private bool TryWriteComment(scoped ReadOnlySpan<char> value)
    {
        if (value.Contains("--", StringComparison.Ordinal) || value[^1] == '-')
            pass.Report(TagErrorKind.Type, "holds '--' or ends in '-', which an XML comment cannot");

        lines.Break(ref Output);
        Output.Write("<!--"u8);
        bool isText = XmlEscaping.TryWriteVerbatim(ref Output, value);
        Output.Write("-->"u8);
        return isText;
    }

    /// <summary>The markup is parsed first, so that it can neither break the document nor leave its element.</summary>
    private bool TryWriteMarkup(scoped ReadOnlySpan<char> value)
    {
        int start = Output.Length;
        Output.Write("<x>"u8);
        if (!XmlEscaping.TryWriteVerbatim(ref Output, value))
            return false;

        Output.Write("</x>"u8);
        if (XmlTree.Check(Output.Written[start..], pass.DepthLeft + 1) is { } fault)
            pass.Report(fault.Kind, $"is not well-formed XML: {fault.Sentence}");

        Output.Length -= "</x>".Length;
        Output.Resize(start, "<x>".Length, 0);
        return true;
    }

    private void MarkEmpty()
    {
        if (slot.SaysEmpty)
            Mark(XmlNamespaces.EmptyMark);
    }

    private void Mark(string state)
    {
        lines.Break(ref Output);
        Output.TryWrite($"<?{XmlNamespaces.MarkTarget} ");
        Output.TryWrite(state);
        Output.TryWrite(slot.MarkName);
        Output.Write("?>"u8);
    }
}
