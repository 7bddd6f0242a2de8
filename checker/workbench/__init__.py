"""The local web pages of `tariffcheck serve`: a layer over the jobs, whose only state is the files in one folder."""
