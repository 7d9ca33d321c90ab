#if GENERATOR
namespace TagGen.Generator;
#else
namespace TagGen;
#endif

/// <summary>How a member's C# name becomes its name on the wire.</summary>
public enum Naming
{
    /// <summary><c>UnitPrice</c></summary>
    AsIs,

    /// <summary><c>unitPrice</c></summary>
    CamelCase,

    /// <summary><c>unit_price</c></summary>
    SnakeCase,

    /// <summary><c>unit-price</c></summary>
    KebabCase,

    /// <summary><c>UNIT_PRICE</c></summary>
    ScreamingSnakeCase,

    /// <summary><c>unitprice</c></summary>
    LowerCase,
}
