using System.Diagnostics.CodeAnalysis;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Reads what <see cref="PlainTextWriter"/> writes. All errors are placed at the text as a whole.</summary>
internal ref struct PlainTextReader(ReadOnlySpan<byte> text, Pass pass, Position position) : IFormatReader<PlainTextReader>
{
    private readonly ReadOnlySpan<byte> whole = text;
    private ReadOnlySpan<byte> current = text;
    private Pass pass = pass;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => position;

    public readonly ValueKind Peek(Field field) => ValueKind.String;

    public readonly bool TryReadNull(Field field) => false;

    public readonly bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        text = field.Kind == ValueKind.Enum ? current[Ascii.Trim(current)] : current;
        return true;
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T> => pass.Parse<T, TScalar>(current[Ascii.Trim(current)], field, position);

    public bool BeginList(ref ReadFrame frame, Field field) => field.Element.Kind.IsScalar ? !whole.IsEmpty : Refuse(field);

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (frame.Index > whole.Length)
            return false;

        current = whole[frame.Index..];
        current = current.IndexOf((byte)',') is >= 0 and int comma ? current[..comma] : current;
        frame.Index += current.Length + 1;
        return true;
    }

    public bool BeginObject(ref ObjectFrame frame, Field field) => Refuse(field);

    public readonly Field? NextMember(ref ObjectFrame frame) => null;

    public bool BeginMap(ref ReadFrame frame, Field field) => Refuse(field);

    public readonly bool NextKey(ref ReadFrame frame, Field field) => false;

    public readonly void BeginValue(ref ReadFrame frame, Field field)
    {
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        Refuse(field);
        return null;
    }

    private bool Refuse(Field field)
    {
        pass.ReportMismatch(field, ValueKind.String, position);
        return false;
    }
}
