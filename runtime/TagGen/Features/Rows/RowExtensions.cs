using System.Data;
using System.Data.Common;
using TagGen.Features.Rows;

namespace TagGen;

/// <summary>
/// Maps tagged types to and from database rows, with any ADO.NET provider. Columns have the members' <c>Db</c> names.
/// </summary>
public static class RowExtensions
{
    /// <summary>Reads the remaining rows of the current result set. The reader stays open.</summary>
    /// <exception cref="TagException">A row does not fit the type. The errors name the row and its columns.</exception>
    public static List<T> ReadAll<T>(this IDataReader reader)
        where T : ITagged<T>
    {
        ArgumentNullException.ThrowIfNull(reader);
        var plan = new RowPlan(T.Info, reader);
        List<T> rows = [];
        while (reader.Read())
            rows.Add(RowReader.Read<T>(plan, rows.Count));

        return rows;
    }

    /// <inheritdoc cref="ReadAll{T}"/>
    public static async Task<List<T>> ReadAllAsync<T>(this DbDataReader reader, CancellationToken cancel = default)
        where T : ITagged<T>
    {
        ArgumentNullException.ThrowIfNull(reader);
        var plan = new RowPlan(T.Info, reader);
        List<T> rows = [];
        while (await reader.ReadAsync(cancel).ConfigureAwait(false))
        {
            // A provider need not look at the token while it has rows in its buffer.
            cancel.ThrowIfCancellationRequested();
            rows.Add(RowReader.Read<T>(plan, rows.Count));
        }

        return rows;
    }

    /// <summary>
    /// Gives a command one parameter for each column, named <c>@</c> and the column's name. A parameter that the command has
    /// already takes the new value, so one command can serve many rows.
    /// </summary>
    /// <exception cref="TagException">A member cannot be stored. The command is then left as it was.</exception>
    public static void AddParameters<T>(this IDbCommand command, T value)
        where T : ITagged<T>
    {
        ArgumentNullException.ThrowIfNull(command);
        ParameterBinder.Bind(command, value ?? throw new ArgumentNullException(nameof(value)));
    }
}
