namespace TagGen.Engine;

/// <summary>What one format works out once for a field. Each format derives a class that says what it keeps.</summary>
internal abstract class FieldPlan;

/// <summary>What one format works out once for a layout.</summary>
internal abstract class LayoutPlan;
