using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>The defaults of proto2, which an absent field stands for in place of zero.</summary>
internal static class ProtoDefaults
{
    /// <summary>A nullable or optional member keeps showing that its field was absent, as a pointer does in Go.</summary>
    public static bool AppliesTo(Field field) => field is { Tag.Default: not null, IsNullable: false, IsOptional: false };

    /// <summary>The default as the value of a record. Null means that it is no value of the field's type.</summary>
    public static byte[]? Encode(Field field, ProtoField plan)
    {
        var output = new Output([], int.MaxValue);
        byte[]? bytes = TryWrite(ref output, field.Tag.Default!, field, plan) ? output.Written.ToArray() : null;
        output.Dispose();
        return bytes;
    }

    private static bool TryWrite(ref Output output, string text, Field field, ProtoField plan)
    {
        if (field.Kind == ValueKind.Boolean)
        {
            output.WriteVarint(default, text is "true" or "1" ? 1UL : 0);
            return text is "true" or "1" or "false" or "0";
        }

        if (plan.Integer != IntegerType.None)
            return TryWriteInteger(ref output, text, field, plan);
        if (plan.Wire != WireType.Length)
            return TryWriteFloat(ref output, text, plan);

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        output.WriteVarint(default, (ulong)bytes.Length);
        output.Write(bytes);
        return field.Kind.IsScalar && !ProtoField.IsTime(field.Kind);
    }

    private static bool TryWriteInteger(ref Output output, string text, Field field, ProtoField plan)
    {
        bool isNumber = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number);
        if (!isNumber && field.Kind == ValueKind.Enum)
        {
            MemberEntry? named = Array.Find(field.Type.Members, value => value.Name == text);
            isNumber = named is not null;
            number = named?.Number ?? 0;
        }
        else if (!isNumber && field.Kind == ValueKind.UInt64)
        {
            isNumber = ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ulong large);
            number = (long)large;
        }

        output.WriteInteger(default, number, plan.Integer);
        return isNumber;
    }

    private static bool TryWriteFloat(ref Output output, string text, ProtoField plan)
    {
        string spelling = text is "inf" or "-inf" ? text + "inity" : text;
        bool isNumber = double.TryParse(spelling, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (plan.Wire == WireType.Fixed64)
            output.WriteFixed(default, number);
        else
            output.WriteFixed(default, (float)number);

        return isNumber;
    }
}
