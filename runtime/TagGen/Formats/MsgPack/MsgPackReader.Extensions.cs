using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

// The extensions of other libraries.
internal ref partial struct MsgPackReader
{
    private readonly bool IsAtUndefined => input[position..].StartsWith(MsgPackCode.Absent);

    /// <summary>
    /// An undefined element or value is null. An undefined member is absent instead, which only a careful pass looks for.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryReadUndefined(Field field)
    {
        if (field.Role == FieldRole.Member || !IsAtUndefined)
            return false;

        position += MsgPackCode.Absent.Length;
        return true;
    }

    /// <summary>Steps over the next entry of an object, if its value is undefined.</summary>
    private bool TrySkipUndefinedEntry()
    {
        int start = position;
        if (Header.Kind is not (ValueKind.List or ValueKind.Map) && TryTake(Header, out _) && IsAtUndefined)
        {
            position += MsgPackCode.Absent.Length;
            return true;
        }

        position = pass.IsStopped ? position : start;
        return false;
    }

    private T ReadExtension<T>(MsgPackHeader header, Field field)
        where T : struct
    {
        Position start = Position;
        if (!TryTake(header, out ReadOnlySpan<byte> payload))
            return default;

        T? value = NerdbankExtensions.Read<T>(payload);
        if (value is null)
            pass.ReportUnfit(field, start);

        return value.GetValueOrDefault();
    }
}
