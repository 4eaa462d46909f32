// Package config has one finding for a standard analyzer, and one for the project's own.
package config

// Mode is the permission of a new file.
const Mode = 0644

// Values are the settings, by name.
type Values map[string]interface{}
