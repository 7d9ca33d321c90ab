using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Writes the members of one object.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ObjectWriter<TWriter>
    where TWriter : IFormatWriter<TWriter>, allows ref struct
{
    private Field[] members;
    private WriteGate attention;
    private WriteFrame frame;

    /// <summary>Opens the object. When this fails, nothing more is to be done with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Begin(ref TWriter writer, Field field)
    {
        if (!writer.Pass.Enter())
            return false;

        Layout layout = field.Layout;
        members = layout.Fields;
        attention = writer.Pass.Attention;
        if (!field.IsInline)
            frame = writer.BeginObject(field);
        if (layout.DiscriminatorField is not null)
            WriteDiscriminator(ref writer, layout);

        return true;
    }

    /// <summary>Writes one member, unless its tag leaves it out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Write<T, TShape>(ref TWriter writer, int index, T value)
        where TShape : IShape<T>
    {
        if (TWriter.FavorsSize)
            WriteByCall<T, TShape>(ref writer, index, value);
        else
            WriteInPlace<T, TShape>(ref writer, index, value);
    }

    /// <summary>Whether the format writes this member at all. Asked before a getter that is not always safe to call.</summary>
    public readonly bool Wants(int index) => (members[index].Gate & WriteGate.Skipped) == 0;

    /// <summary>Closes the object.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void End(ref TWriter writer, Field field)
    {
        if (!field.IsInline)
            writer.EndObject(frame, field);

        writer.Pass.Leave();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void WriteByCall<T, TShape>(ref TWriter writer, int index, T value)
        where TShape : IShape<T> => WriteInPlace<T, TShape>(ref writer, index, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void WriteInPlace<T, TShape>(ref TWriter writer, int index, T value)
        where TShape : IShape<T>
    {
        Field member = members[index];
        bool isGated = (member.Gate & attention) != 0;
        if (isGated && !typeof(T).IsValueType && (member.Omit & ValueState.Empty) != 0)
            value = TShape.Counted(value);

        if (isGated ? BeginGated(ref writer, member, TShape.StateOf(value)) : writer.BeginMember(member))
        {
            Values.Write<TWriter, T, TShape>(ref writer, value, member);
            if (!member.IsInline)
                TWriter.EndMember(ref writer, member);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteDiscriminator(ref TWriter writer, Layout layout) => Discriminators.Write(ref writer, layout);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool BeginGated(ref TWriter writer, Field member, ValueState state)
    {
        if ((member.Gate & WriteGate.Skipped) != 0)
            return false;

        ref Pass pass = ref writer.Pass;
        pass.Tracker?.Move(PathStep.Into(member.Member!));
        bool omitted = IsOmitted(member, state, pass);
        if (pass.NeedsAttention && !omitted && (state & ValueState.Null) == 0 && !member.HasSecretWrapper)
            SecretText.CheckSealable(ref pass, member);

        bool redacted = (member.Gate & WriteGate.Secret) != 0 && pass.Has(PassOptions.Redact) && (state & ValueState.Null) == 0;
        if (!omitted && !redacted)
            return member.IsInline || writer.BeginMember(member);

        if (!omitted && !member.IsInline && (member.Profile.IsSelfDescribing || member.Kind == ValueKind.String))
            WriteInstead(ref writer, member, Codec.Redacted);
        else
            TWriter.OmitMember(ref writer, member);

        return false;
    }

    private static bool IsOmitted(Field member, ValueState state, in Pass pass)
    {
        bool isNull = (state & ValueState.Null) != 0;
        bool nothingToKeep = (state & ValueState.Absent) != 0 || (member.IsInline && isNull);
        return ((state & member.Omit) != 0 && (nothingToKeep || !pass.Has(PassOptions.KeepEmpty)))
            || (isNull && pass.Has(PassOptions.OmitNulls) && member.Profile.CanOmitMembers)
            || (pass.Has(PassOptions.OmitUnread) && !member.IsRead);
    }

    private static void WriteInstead(ref TWriter writer, Field member, string text)
    {
        if (!writer.BeginMember(member))
            return;
        if (member.IsNullable)
            TWriter.WritePresent(ref writer, member);

        writer.WriteString(text, member);
        TWriter.EndMember(ref writer, member);
    }
}
