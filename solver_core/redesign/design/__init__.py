"""Automatic loop design: from bare stations and jobs to tracks, links and a plan."""
