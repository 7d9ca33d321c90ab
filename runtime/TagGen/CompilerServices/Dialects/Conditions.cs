using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Names one format, for what a dialect does in that format alone.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFormatChoice
{
    internal static abstract bool Includes(FormatProfile profile);
}

/// <summary>The steps of generated code that depend on the format, or on a condition of the type's own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Conditions
{
    /// <summary>Whether a field belongs to the format with this tag key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsIn(Field field, string key) => field.Profile.Key == key;

    /// <summary>
    /// Whether a type hands over to its substitute in this format. As a case or inline, it is only its members.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Substitutes<TFormat>(Field field)
        where TFormat : IFormatChoice => TFormat.Includes(field.Profile) && field.Role != FieldRole.Case && !field.IsInline;

    /// <inheritdoc cref="IShape{T}.Read"/>
    public static T Read<TReader, T, TShape>(ref TReader reader, T? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T> => TShape.Read(ref reader, existing, field);

    /// <summary>Leaves out a member of the object in <paramref name="field"/>. A slot that must be filled gets a zero.</summary>
    public static void Withhold<TWriter, T, TShape>(ref TWriter writer, Field field, int index)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        Field member = field.Layout.Fields[index];
        if ((member.Gate & WriteGate.Skipped) != 0)
            return;

        if (member.Profile is not PositionalProfile)
        {
            TWriter.OmitMember(ref writer, member);
        }
        else if (writer.BeginMember(member))
        {
            TShape.Write(ref writer, TShape.Empty!, member);
            TWriter.EndMember(ref writer, member);
        }
    }
}
