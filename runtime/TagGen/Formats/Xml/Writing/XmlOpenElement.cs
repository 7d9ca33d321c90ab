using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>What the writer puts aside in a frame while an element with children is open, and takes up again after it.</summary>
/// <param name="Slot">The element's slot.</param>
/// <param name="OuterTagEnd">Where the start tag of the object around it ends.</param>
/// <param name="EntryStart">Where the current dictionary entry starts.</param>
/// <param name="HadLines">Whether lines were being broken.</param>
/// <param name="WasOuterNameOpen">Whether the object around it may still name its own element.</param>
/// <param name="HadDefault">Whether the element around it is in a default namespace.</param>
internal readonly record struct XmlOpenElement(
    XmlSlot Slot, int OuterTagEnd, int EntryStart, bool HadLines, bool WasOuterNameOpen, bool HadDefault)
{
    /// <summary>Whether the frame is that of an element. A list whose items stand side by side has none.</summary>
    public static bool IsIn(WriteFrame frame) => frame.Outer is not null;

    public static XmlOpenElement In(WriteFrame frame) =>
        new((XmlSlot)frame.Outer!, frame.Start, frame.Saved, (frame.State & 1) != 0, (frame.State & 2) != 0,
            (frame.State & 4) != 0);

    public WriteFrame ToFrame() =>
        new(OuterTagEnd, EntryStart, (HadLines ? 1 : 0) | (WasOuterNameOpen ? 2 : 0) | (HadDefault ? 4 : 0), Slot);
}
