using TagGen.Engine;

namespace TagGen.Features.Introspection;

internal static class MemberKinds
{
    public static MemberKind Of(ValueKind kind) => kind switch
    {
        ValueKind.Boolean => MemberKind.Boolean,
        <= ValueKind.BigInteger => MemberKind.Integer,
        <= ValueKind.Double => MemberKind.Float,
        ValueKind.Decimal => MemberKind.Decimal,
        ValueKind.Char or ValueKind.String or ValueKind.Guid or ValueKind.Text => MemberKind.String,
        ValueKind.Bytes => MemberKind.Bytes,
        <= ValueKind.TimeOnly => MemberKind.Time,
        ValueKind.TimeSpan => MemberKind.Duration,
        ValueKind.Enum => MemberKind.Enum,
        ValueKind.Object => MemberKind.Object,
        ValueKind.Union => MemberKind.Union,
        ValueKind.List => MemberKind.List,
        ValueKind.Map => MemberKind.Dictionary,
        ValueKind.Dynamic => MemberKind.Dynamic,
        _ => MemberKind.Other,
    };
}
