using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Lists and bytes with <c>length:</c>, for the formats in which a length can be part of a type.</summary>
internal static class FixedArrays
{
    extension(Field place)
    {
        /// <summary>How many elements the value always has, or null.</summary>
        public int? FixedLength
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => place.Tag.Length is { } length && place.Kind is ValueKind.List or ValueKind.Bytes ? length : null;
        }
    }

    /// <summary>Reports a count that is not the field's fixed length, if it has one.</summary>
    public static void CheckLength(this ref Pass pass, Field field, int count, Position position = default)
    {
        if (field.FixedLength is { } length && length != count)
            pass.Report(TagErrorKind.Type, $"must have the length {length}, not {count}", position);
    }
}
