using System.Text;
using System.Xml;
using System.Xml.Serialization;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

internal ref partial struct XmlMarkupWriter
{
    /// <summary>Puts the next value in another slot, and gives the one that it had.</summary>
    public XmlSlot SwapSlot(XmlSlot other)
    {
        XmlSlot before = slot;
        slot = other;
        return before;
    }

    /// <summary>Writes the current element with the attributes and content that a value gives it.</summary>
    public void WriteThrough(IXmlSerializable value)
    {
        var markup = new StringBuilder();
        try
        {
            using var content = XmlWriter.Create(markup, new XmlWriterSettings { OmitXmlDeclaration = true });
            content.WriteStartElement(slot.Name.Local, slot.Name.Namespace);
            value.WriteXml(content);
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            pass.Report(refusal);
            return;
        }

        if (slot.Kind == XmlSlotKind.Keyed)
            pass.Report(TagErrorKind.Type, "is an IXmlSerializable, which cannot be the value of a dictionary");

        byte[] bytes = Encoding.UTF8.GetBytes(markup.ToString());
        if (pass.IsFaulty || !XmlKeptElements.Check(bytes, ref pass, default))
            return;

        MoveToElement();
        Output.Write(bytes);
    }
}
