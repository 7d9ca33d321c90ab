using System.Globalization;
using System.Text;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>The SQL for the values that a gorm tag puts in the place of a member's.</summary>
internal static class GormValues
{
    public static bool HasDefault(RowColumn column) =>
        column.Gorm?["DEFAULT"] is { Length: > 0 } and not "(-)" && !column.Gorm.Is("DEFAULT", "null");

    /// <summary>The column's default, or null.</summary>
    public static string? Default(RowColumn column, SqlDialect dialect)
    {
        if (!HasDefault(column))
            return null;

        // An expression may give another type, as gen_random_uuid() does, and COALESCE would not convert it.
        string text = column.Gorm!["DEFAULT"]!;
        bool isText = column is { Kind: ValueKind.String, ElementKind: null }
            && SqlColumnTypes.IsText(column.NamedType ?? "text");
        if (text.Contains('(') && text.Contains(')'))
            return isText ? $"(CAST({text} AS text))" : $"({text})";

        string bare = text.Trim('\'').Trim('"');
        if (column is { Member.Kind: ValueKind.Enum, Kind.IsInteger: true }
            && column.Member.Layout.Enum.TryParse(Encoding.UTF8.GetBytes(bare), caseSensitive: false, out long number))
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        return column.Kind switch
        {
            ValueKind.Boolean => bare is ['1' or 't' or 'T', ..] ? "TRUE" : "FALSE",
            ValueKind.Bytes when dialect == SqlDialect.Sqlite => $"(CAST({SqlText.Literal(bare)} AS BLOB))",
            _ when column.Kind.IsInteger && GoInteger.Parse(bare) is { } whole => whole.ToString(CultureInfo.InvariantCulture),
            _ when column.Kind.IsNumber => bare,
            >= ValueKind.DateTime and <= ValueKind.TimeOnly when !char.IsDigit(text[0]) => $"({text})",
            _ when text[0] == '\'' && !column.Member.Kind.IsScalar => $"({text})",
            _ => SqlText.Literal(bare),
        };
    }

    /// <summary>What <c>INSERT</c> gives the column. As in gorm, a zero asks for the next key, the default or the time.</summary>
    public static string Inserted(RowColumn column, SqlDialect dialect, string table, int keyCount)
    {
        string given = !column.IsNullable && Zero(column, dialect) is { } zero
            ? $"NULLIF({column.Parameter}, {zero})"
            : column.Parameter;
        if (column.IsGenerated && dialect == SqlDialect.Sqlite)
        {
            // SQLite counts only a table's one key. It has one writer at a time, so no two rows get the same number.
            return SqlColumnTypes.IsCounter(column, dialect, keyCount)
                ? given
                : $"COALESCE({given}, (SELECT MAX(CAST({SqlText.Name(column.Name)} AS INTEGER)) FROM {table}) + 1, 1)";
        }

        string? otherwise = column.IsGenerated
            ? $"nextval(pg_get_serial_sequence({SqlText.Literal(table)}, {SqlText.Literal(column.Name)}))"
            : Now(column, "AUTOCREATETIME", dialect) ?? Now(column, "AUTOUPDATETIME", dialect) ?? Default(column, dialect);
        if (otherwise is null)
            return column.Parameter;

        // A text has lost its claim to the column's type once it has passed through a function.
        bool needsCast = dialect == SqlDialect.PostgreSql && column is { Kind: ValueKind.String, NamedType: { } type }
            && !SqlColumnTypes.IsText(type);
        return $"COALESCE({(needsCast ? $"CAST({given} AS {column.NamedType})" : given)}, {otherwise})";
    }

    /// <summary>What <c>UPDATE</c> gives the column.</summary>
    public static string Updated(RowColumn column, SqlDialect dialect) =>
        Now(column, "AUTOUPDATETIME", dialect) ?? column.Parameter;

    /// <summary>The zero of a column's type as the provider sends it, or null for JSON.</summary>
    public static string? Zero(RowColumn column, SqlDialect dialect) => column.Kind switch
    {
        _ when !column.Member.Kind.IsScalar || RowProfile.IsJson(column.Member) => null,
        ValueKind.String when column.Member.Kind == ValueKind.Enum => EnumZero(column),
        ValueKind.Boolean => "FALSE",
        ValueKind.Decimal when dialect == SqlDialect.Sqlite => "'0.0'",
        ValueKind.Int128 or ValueKind.UInt128 or ValueKind.BigInteger => "'0'",
        <= ValueKind.Decimal => "0",
        ValueKind.Bytes when dialect == SqlDialect.Sqlite => "x''",
        ValueKind.Guid => $"'{Guid.Empty}'",
        >= ValueKind.DateTime and <= ValueKind.DateOnly when dialect == SqlDialect.PostgreSql => "'-infinity'",
        ValueKind.DateTime => "'0001-01-01 00:00:00'",
        ValueKind.DateTimeOffset => "'0001-01-01 00:00:00+00:00'",
        ValueKind.DateOnly => "'0001-01-01'",
        ValueKind.TimeOnly or ValueKind.TimeSpan => "'00:00:00'",
        _ => "''",
    };

    private static string? EnumZero(RowColumn column) =>
        !column.IsMappedEnum && Array.Find(column.Member.Layout.Fields, name => name.Member!.Number == 0) is { } zero
            ? SqlText.Literal(zero.Name)
            : null;

    /// <summary>Whether the member has the name that stands for a setting in gorm.</summary>
    private static bool IsNamedFor(RowColumn column, string setting) =>
        column.Member.Member!.Name == (setting == "AUTOCREATETIME" ? "CreatedAt" : "UpdatedAt")
        && column.Member.Kind is ValueKind.DateTime or ValueKind.DateTimeOffset or (>= ValueKind.Int32 and <= ValueKind.UInt64)
        && !column.Member.IsStyled;

    /// <summary>The present, if the column has this setting: as a time, or in Unix seconds or the unit that it names.</summary>
    private static string? Now(RowColumn column, string setting, SqlDialect dialect)
    {
        if (column.Gorm is not { } gorm || !(gorm.Has(setting) ? gorm.IsOn(setting) : IsNamedFor(column, setting)))
            return null;
        if (!column.Kind.IsInteger)
            return dialect == SqlDialect.Sqlite ? "strftime('%Y-%m-%d %H:%M:%f', 'now')" : "CURRENT_TIMESTAMP";

        string perSecond = gorm[setting]?.ToUpperInvariant() switch
        {
            "NANO" => " * 1000000000",
            "MILLI" => " * 1000",
            _ => "",
        };
        return dialect == SqlDialect.Sqlite
            ? $"CAST((julianday('now') - julianday('1970-01-01')) * 86400{perSecond} AS INTEGER)"
            : $"CAST(floor(extract(epoch FROM CURRENT_TIMESTAMP){perSecond}) AS bigint)";
    }
}
