using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace TagGen.Benchmarks;

/// <summary>
/// Queries 10,000 rows into a list: from SQLite in memory, and from PostgreSQL when TAGGEN_POSTGRES names a server.
/// </summary>
public sealed partial class RowsSuite : ISuite
{
    private const int RowCount = 10_000;

    public IEnumerable<Race> Races()
    {
        IEnumerable<Race> races = On(new SqliteConnection("Data Source=:memory:"), SqlDialect.Sqlite);
        return Environment.GetEnvironmentVariable("TAGGEN_POSTGRES") is { Length: > 0 } server
            ? races.Concat(On(new NpgsqlConnection(server), SqlDialect.PostgreSql))
            : races;
    }

    private static IEnumerable<Race> On(DbConnection connection, SqlDialect dialect)
    {
        connection.Open();
        if (dialect == SqlDialect.PostgreSql)
            connection.Execute("SET search_path = pg_temp");

        yield return Reading(connection, dialect, "plain", id => new Customer
        {
            Id = id,
            Name = $"Customer {id}",
            Email = id % 5 == 0 ? null : $"customer{id}@example.com",
            Age = 18 + (id % 60),
            Score = id / 8.0,
            IsActive = id % 3 != 0,
        });

        // Dapper cannot read a Guid or a DateTimeOffset from SQLite without a handler, so they stay out.
        yield return Reading(connection, dialect, "money and times", id => new Invoice
        {
            Id = id,
            Number = $"SO-2026-{id:D6}",
            Status = (OrderStatus)(id % 3),
            Total = 10 + (id / 100m),
            Issued = DateTime.UnixEpoch.AddDays(20_000).AddSeconds(id * 61),
            Discount = id % 2 == 0 ? null : id % 30,
        });
    }

    private static Race Reading<T>(DbConnection connection, SqlDialect dialect, string name, Func<int, T> create)
        where T : ITagged<T>
    {
        var table = new SqlTable<T>(dialect);
        List<T> rows = [.. Enumerable.Range(1, RowCount).Select(create)];
        connection.Execute(table.CreateTable);
        using (DbCommand insert = connection.CreateCommand())
        {
            insert.CommandText = table.Insert;
            foreach (T row in rows)
            {
                insert.AddParameters(row);
                insert.ExecuteNonQuery();
            }
        }

        if (!rows.SequenceEqual(Ours()) || !rows.SequenceEqual(Theirs()))
            throw new InvalidOperationException($"The rows of '{name}' did not come back from {dialect}.");

        return new Race(dialect.ToString(), name, Settled(Ours), new Entrant("Dapper", Settled(Theirs)));

        List<T> Ours()
        {
            using DbCommand command = connection.CreateCommand();
            command.CommandText = table.Select;
            using DbDataReader reader = command.ExecuteReader();
            return reader.ReadAll<T>();
        }

        List<T> Theirs() => connection.Query<T>(table.Select).AsList();
    }

    // A collection comes once in a few queries. Left to itself it keeps hitting the same entrant, whichever that is.
    private static Action Settled(Func<object> query) => () =>
    {
        GC.Collect(0);
        GC.KeepAlive(query());
    };

    [Tagged]
    internal sealed partial record Customer
    {
        public long Id { get; set; }
        public string Name { get; set; } = "";
        public string? Email { get; set; }
        public int Age { get; set; }
        public double Score { get; set; }
        public bool IsActive { get; set; }
    }

    [Tagged]
    internal sealed partial record Invoice
    {
        public long Id { get; set; }
        public string Number { get; set; } = "";
        public OrderStatus Status { get; set; }
        public decimal Total { get; set; }
        public DateTime Issued { get; set; }
        public int? Discount { get; set; }
    }
}
