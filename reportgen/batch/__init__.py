"""Plan the files of a build, skip the fresh ones, write the others and list them all."""
