//go:build WITHOUT_DOCKER

// This command runs one workflow on this machine with act's packages, and prints act's log as
// JSON, a line at a time. Its one argument is a request, in JSON.
//
// act's own command is not used because it dials an outside address as it starts. Here the cache
// service listens on loopback, every action comes from a folder, and act's WITHOUT_DOCKER build
// tag leaves its Docker client out.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"maps"
	"os"
	"path/filepath"

	"github.com/nektos/act/pkg/artifactcache"
	"github.com/nektos/act/pkg/model"
	"github.com/nektos/act/pkg/runner"
)

type request struct {
	Repository string            // a checkout to read workflows from
	Workflow   string            // the workflow's file, relative to Repository
	Event      string            // such as "push"
	Payload    string            // the file that holds the event's payload
	State      string            // a folder for the cache service, the tool cache and the jobs
	Labels     []string          // the runs-on labels that mean this machine
	Actions    map[string]string // the folder for each "owner/name@ref"
	Env        map[string]string
	Secrets    map[string]string // GITHUB_TOKEN is the job's token
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: driver REQUEST")
	}
	var req request
	if err := json.Unmarshal([]byte(os.Args[1]), &req); err != nil {
		log.Fatal(err)
	}
	if err := run(req); err != nil {
		log.Fatal(err)
	}
}

func run(req request) error {
	cache, err := artifactcache.StartHandler(filepath.Join(req.State, "cache"), "", "127.0.0.1", 0, nil)
	if err != nil {
		return err
	}
	defer cache.Close()

	planner, err := model.NewWorkflowPlanner(filepath.Join(req.Repository, req.Workflow), true, true)
	if err != nil {
		return err
	}
	plan, err := planner.PlanEvent(req.Event)
	if err != nil {
		return err
	}
	if len(plan.Stages) == 0 {
		return fmt.Errorf("%s has no job for the event %s", req.Workflow, req.Event)
	}

	env := map[string]string{"ACTIONS_CACHE_URL": cache.ExternalURL() + "/"}
	maps.Copy(env, req.Env)
	platforms := map[string]string{}
	for _, label := range req.Labels {
		platforms[label] = "-self-hosted"
	}
	r, err := runner.New(&runner.Config{
		Actor:             "octo",
		Workdir:           req.Repository,
		EventName:         req.Event,
		EventPath:         req.Payload,
		DefaultBranch:     "main",
		GitHubInstance:    "github.com",
		Token:             req.Secrets["GITHUB_TOKEN"],
		Secrets:           req.Secrets,
		Env:               env,
		Platforms:         platforms,
		NoSkipCheckout:    true,
		LogOutput:         true,
		JSONLogger:        true,
		ConcurrentJobs:    1,
		ActionCacheDir:    filepath.Join(req.State, "jobs"),
		ActionOfflineMode: true,
		ActionCache: &runner.LocalRepositoryCache{
			Parent:            noDownloads{},
			LocalRepositories: req.Actions,
			CacheDirCache:     map[string]string{},
		},
	})
	if err != nil {
		return err
	}
	return r.NewPlanExecutor(plan)(context.Background())
}

// noDownloads is asked for any action that the request has no folder for.
type noDownloads struct{}

func (noDownloads) Fetch(_ context.Context, name, _, ref, _ string) (string, error) {
	return "", fmt.Errorf("the test has no folder for the action %s@%s", name, ref)
}

func (noDownloads) GetTarArchive(_ context.Context, name, ref, _ string) (io.ReadCloser, error) {
	return nil, fmt.Errorf("the test has no folder for the action %s@%s", name, ref)
}
