package main

import (
	"encoding/gob"
	"math"
	"math/big"
	"net/url"
	"strings"
	"time"
)

// UUID encodes itself as the common UUID packages do.
type UUID [16]byte

func (id UUID) MarshalBinary() ([]byte, error)     { return id[:], nil }
func (id *UUID) UnmarshalBinary(data []byte) error { copy(id[:], data); return nil }

type (
	Point     struct{ X, Y int }
	Place     struct{ Street, City string }
	Address   struct{ Street, City, Zip string }
	Figure    any
	Circle    struct{ R float64 }
	Rectangle struct{ Width, Height int }
	Group     struct{ Parts []Figure }
	Solid     struct{ Color int }
	Clear     struct{}
	Drawing   struct {
		Figures      []Figure
		Fill, Border any
	}
	Parcel struct {
		Sku    string
		Count  int
		Weight float64
		Label  string
	}
	Employee struct {
		Name string
		Boss *Employee
	}
	Integers struct {
		I8  int8
		U8  uint8
		I16 int16
		U16 uint16
		I32 int32
		U32 uint32
		I64 int64
	}
	Nullables struct {
		Number *int
		Flag   *bool
		Text   *string
		Color  *int
		Point  *Point
		Ratio  *float64
	}
	object = map[string]any
)

var id = UUID{0x00, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x88, 0x99, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff}

func register() {
	gob.RegisterName("circle", Circle{})
	gob.RegisterName("group", Group{})
	gob.RegisterName("solid", Solid{})
	gob.RegisterName("clear", Clear{})
	gob.RegisterName("rectangle", Rectangle{})
	for _, value := range []any{object{}, []any{}, time.Time{}, &big.Int{}, Place{}} {
		gob.Register(value)
	}
}

func number(digits string) *big.Int {
	value, _ := new(big.Int).SetString(digits, 10)
	return value
}

func boxed(value any) *any { return &value }

func figure(value Figure) *Figure { return &value }

// The names with a counterpart among the corpus's samples have that sample's value.
func bothWays() []exchange {
	leap := time.Date(2024, 2, 29, 23, 59, 59, 5e8, time.FixedZone("", 330*60))
	return []exchange{
		one("Shipment", struct {
			Id      int64
			Note    string
			Express bool
			Sent    time.Time
			Tags    []string
			To      Address
			Return  *Address
			Parcels []Parcel
			Fees    map[string]int64
		}{
			9007199254740993, "Fragile: \"glass\" <b> & café 😀\nsecond line", true,
			time.Date(2024, 3, 1, 12, 30, 45, 5e8, time.FixedZone("", 7200)), []string{"no", "0123", "1.0", "a, b"},
			Address{"1 Quay Rd #4", "Tromsø", "0901"}, nil, []Parcel{{"A-1", 3, 0.25, "cups"}, {"B-2", -1, 1200, "null"}},
			map[string]int64{"customs": -70000, "fuel": 5},
		}),
		one("Integers.Least", Integers{math.MinInt8, 0, math.MinInt16, 0, math.MinInt32, 0, math.MinInt64}),
		one("Integers.Greatest", Integers{127, 255, math.MaxInt16, math.MaxUint16, math.MaxInt32, math.MaxUint32, math.MaxInt64}),
		one("Integers.Zero", Integers{}),
		one("WideIntegers", struct {
			U64             uint64
			I128, U128, Big *big.Int
		}{
			math.MaxUint64, number("-170141183460469231731687303715884105728"),
			number("340282366920938463463374607431768211455"), number("-" + strings.Repeat("9", 70)),
		}),
		one("Floats", struct {
			F16, F32    float32
			F64, Tiny   float64
			Money, Most string
		}{0.3330078125, 0.1, 1e21, 5e-324, "-1200.50", "79228162514264337593543950335"}),
		one("Texts", struct {
			Plain, Marked, Empty, Letter string
			Id                           UUID
			Link, Version, Host          string
		}{
			"no", " <a href=\"x\">&'\\\r\n\t#: ${X} größe 東京 😀 ", "", "é", id,
			"https://example.com/a%20b?q=1#top", "1.10", "192.0.2.1",
		}),
		one("Times", struct {
			Utc, Zoned, Date, Unset time.Time
			Clock, Span             time.Duration
		}{
			time.Date(1969, 7, 20, 20, 17, 40, 123456700, time.UTC), leap,
			time.Date(2024, 12, 31, 0, 0, 0, 0, time.UTC), time.Time{},
			7*time.Hour + 5*time.Minute + 250*time.Millisecond, -(26*time.Hour + 3*time.Minute + 4005*time.Millisecond),
		}),
		one("Blobs", struct{ Array, Memory, Empty []byte }{[]byte{0, 251, 255, 16}, []byte{1, 2, 3}, nil}),
		one("Enums", struct {
			First, Renamed, Unnamed, Numbered int
			Flags                             uint8
		}{0, 1, 99, 10, 5}),
		one("Nullables.Null", Nullables{}),
		one("Grids", struct {
			Rows   [][]int
			Groups map[string][]string
		}{[][]int{{1, 2}, nil, {3}}, map[string][]string{"a": {"x", "y"}, "b": nil}}),
		one("Dictionaries", struct {
			ByName   map[string]int
			ByNumber map[int64]Point
			ByEnum   map[int]string
			ById     map[UUID]bool
		}{
			map[string]int{"b": 2, "a key: \"é\"": 1, "zero": 0}, map[int64]Point{-5: {1, 2}, 0: {}},
			map[int]string{1: "g"}, map[UUID]bool{id: true},
		}),
		one("Recursive", Employee{"c", &Employee{"b", &Employee{"a", nil}}}),
		one("Generic.Collection", struct{ Content []string }{[]string{"x", "y"}}),
		one("Union", figure(Circle{2})),
		one("Unions", Drawing{[]Figure{Circle{0}, Group{[]Figure{Rectangle{2, 3}}}}, Solid{10}, Clear{}}),
		one("Wrappers", struct {
			Id    int64
			Skus  []string
			Names map[int64]string
		}{7, []string{"a-1"}, map[int64]string{8: "eight"}}),
		one("Inline", struct {
			Name              string
			Address, Shipping Place
		}{"Al", Place{"1 Main St", "Bern"}, Place{"2 Side St", "Chur"}}),
		one("Dynamic", struct{ Any, Raw any }{
			object{"n": int64(9007199254740993), "list": []any{true, 1.5, "s"}}, object{"a": []any{int64(1), "b"}},
		}),
		one("List", []Point{{1, 2}, {}, {-300, 70000}}),
		one("Stream", Point{1, 2}, Point{}, Point{-300, 70000}),
		one("FigureStream",
			figure(Circle{1}), figure(Group{[]Figure{Group{[]Figure{Rectangle{2, 3}}}, Circle{4}}}), figure(Rectangle{5, 0})),
		one("DynamicRoot", boxed([]any{
			nil, []byte{200}, uint64(math.MaxUint64), leap, number("-1" + strings.Repeat("0", 30)), strings.Repeat("é", 100),
		})),
		one("ByteList", struct{ Content []byte }{[]byte{1, 200}}),
		one("Id", int64(-7)),
		one("EmptyMap", struct{ Content map[string]int }{map[string]int{}}),
		one("Arrays", struct {
			Address [4]byte
			Pair    [2]int16
			Rows    [][2]string
			Rest    []byte
		}{[4]byte{200, 0, 0, 1}, [2]int16{}, [][2]string{{"a", ""}}, []byte{200}}),
	}
}

// Go leaves out a pointer to zero when it writes, but keeps one that it reads.
func toGoOnly() []exchange {
	return []exchange{one("Nullables.Zero", Nullables{new(int), new(bool), new(string), new(int), new(Point), new(float64)})}
}

func fromGoOnly() []exchange {
	type Unknown struct {
		Wave   complex128
		X      int
		Grid   [2][2]int8
		When   *time.Time
		Shapes map[Point][]Figure
		Extra  any
		Y      int
	}
	type Habits struct {
		ID, Id, COUNT int
		Link          *url.URL
		Key, Digest   [16]byte
		Price         float64
		Fine, Local   time.Time
		Size          uint
	}
	now := time.Date(2024, 1, 2, 3, 4, 5, 0, time.UTC)
	link, _ := url.Parse("https://example.com/a?b=c")
	shapes := map[Point][]Figure{{1, 1}: {nil, Group{[]Figure{Circle{1}, Solid{2}}}}}
	return []exchange{
		one("Unknown", Unknown{1 + 2i, 3, [2][2]int8{{1, 2}}, &now, shapes, object{"at": Place{"a", "b"}}, 4}),
		one("Habits", Habits{
			1, 2, 3, link, id, id, 19.99, now.Add(123456789), time.Date(1880, 1, 1, 0, 0, 0, 0, time.FixedZone("", 3208)), 5,
		}),
		one("DistantTime", struct{ Content time.Time }{time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)}),
		one("NotUtf8", struct{ Content, Other string }{"a\xffb", "c"}),
		one("Session", map[any]any{"user": Place{"a", "b"}, 7: int32(8), "seen": now}),
	}
}
