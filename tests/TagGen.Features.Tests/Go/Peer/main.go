// Checks the documents beside this file against Go's own encoders. It reads *.ours.*, fails unless each gives the
// value below, and writes *.theirs.*. Run it in this folder, with Go 1.21 or later and gopkg.in/yaml.v3: go run main.go
package main

import (
	"encoding/json"
	"encoding/xml"
	"log"
	"os"
	"reflect"
	"time"

	"gopkg.in/yaml.v3"
)

type Limits struct {
	MaxSize int    `json:"maxSize,omitempty" xml:"max,attr,omitempty" yaml:",omitempty"`
	Unit    string `json:"unit,omitempty" xml:"unit,omitempty" yaml:",omitempty"`
}

type Meta struct {
	Name  string `json:"name" xml:"name" yaml:"metaName"`
	Owner string `json:"owner" xml:"owner"`
}

type Job struct {
	Meta     `yaml:",inline"`
	Name     string          `json:"name" xml:"name"`
	Note     *string         `json:"note,omitempty" xml:"note,omitempty" yaml:"note,omitempty"`
	Absent   *string         `json:"absent,omitempty" xml:"absent,omitempty" yaml:"absent,omitempty"`
	Label    string          `json:"label,omitempty" xml:"label,omitempty" yaml:"label,omitempty"`
	Timeout  time.Duration   `json:"timeout" xml:"timeout,attr"`
	Waits    []time.Duration `json:"waits" xml:"waits>wait" yaml:",flow"`
	Steps    []string        `json:"steps,omitempty" xml:"step" yaml:",omitempty"`
	Soft     Limits          `json:"soft,omitempty" xml:"soft" yaml:",omitempty"`
	Hard     Limits          `json:"hard" xml:"hard" yaml:",omitempty"`
	Started  time.Time       `json:"started" xml:"started"`
	Finished time.Time       `json:"finished,omitempty" xml:"finished" yaml:",omitempty"`
	RetryMax int64           `json:",string"`
}

type Kind struct {
	Version string `json:"version" xml:"version,attr"`
}

type Route struct {
	From string `json:"from" xml:"from"`
}

type Extra struct {
	XMLName xml.Name
	Text    string `xml:",chardata"`
}

type Seal struct {
	Marks []xml.Attr `xml:",any,attr"`
}

type Parcel struct {
	XMLName xml.Name `xml:"urn:post parcel"`
	Kind    `json:""`
	Route   `json:"route" xml:"ignored"`
	Label   []byte  `xml:"label"`
	Seal    Seal    `xml:"seal"`
	Extras  []Extra `xml:",any"`
}

func main() {
	empty := ""
	exchange("job", Job{
		Meta: Meta{Owner: "ops & <dev>"}, Name: "no", Note: &empty, Timeout: 90 * time.Second,
		Waits: []time.Duration{1500 * time.Microsecond, time.Hour}, Hard: Limits{MaxSize: 3},
		Started: time.Date(2024, 1, 15, 8, 30, 0, 500000000, time.UTC), RetryMax: 1 << 60,
	})
	exchange("parcel", Parcel{
		XMLName: xml.Name{Space: "urn:post", Local: "parcel"}, Kind: Kind{"v1"}, Route: Route{"Bern"}, Label: []byte("a<b"),
		Seal:   Seal{[]xml.Attr{{Name: xml.Name{Local: "fragile"}, Value: "yes"}}},
		Extras: []Extra{{xml.Name{Local: "note"}, "ring"}},
	})
}

func exchange[T any](name string, want T) {
	for _, format := range []struct {
		name      string
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{{"json", json.Marshal, json.Unmarshal}, {"xml", xml.Marshal, xml.Unmarshal}, {"yaml", yaml.Marshal, yaml.Unmarshal}} {
		theirs, err := format.marshal(want)
		check(err)
		check(os.WriteFile(name+".theirs."+format.name, theirs, 0o644))

		ours, err := os.ReadFile(name + ".ours." + format.name)
		check(err)
		var got T
		check(format.unmarshal(ours, &got))
		if !reflect.DeepEqual(got, want) {
			log.Fatalf("%s in %s gives %+v", name, format.name, got)
		}
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
